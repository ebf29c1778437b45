import { expect, test } from 'vitest';
import { fitLabel } from './labels';
import { withoutSharedEnd } from './macro/placement';

test('a path keeps as much of its end as fits', () => {
  const fitted = (width: number) => fitLabel('soc/cache/bank3/tags', width, 14)?.text;
  expect([200, 90, 60, 30, 20].map(fitted)).toEqual([
    'soc/cache/bank3/tags',
    '…cache/bank3/tags',
    '…bank3/tags',
    '…tags',
    undefined,
  ]);
});

test('an end that all macros share is no part of their labels', () => {
  expect(withoutSharedEnd(['a/way[0].mem/u_ram', 'a/way[1].mem/u_ram'])).toEqual(['a/way[0]', 'a/way[1]']);
  expect(withoutSharedEnd(['a/ram', 'b/rom'])).toEqual(['a/ram', 'b/rom']);
});
