import { expect, test } from 'vitest';
import { fitLabel } from './labels';
import { withoutSharedEnd } from './macro/placement';
import { shortener } from './short-names';

const forms = (name: string, others: string[] = []) => [...shortener([name, ...others])(name)];

test('a path loses what its neighbours share, wherever that is', () => {
  expect(forms('soc/cache/bank3/tags', ['soc/cache/bank3/data', 'soc/alu'])).toEqual([
    '…cache/bank3/tags',
    '…bank3/tags',
    '…tags',
  ]);
  expect(forms('left/mem/ram', ['right/mem/ram'])).toEqual(['left…ram', 'left…']);
});

test('a part that tells names apart stays', () => {
  const names = [0, 1].flatMap((bank) => [0, 1].map((ram) => `top/bank${bank}/ram${ram}`));
  expect(forms(names[2], names)).toEqual(['…bank1/ram0', '…b1/r0']);
});

test('a word keeps its number, and a figure is never cut', () => {
  expect(forms('decoder12')).toEqual(['decod…12', 'deco…12', 'dec…12']);
  expect(forms('1234.5 ns')).toEqual([]);
});

test('a name turns upright in a tall box, and is left out of a small one', () => {
  expect(fitLabel('cache', 100, 30)).toMatchObject({ upright: false, size: 14 });
  expect(fitLabel('cache', 20, 100)).toMatchObject({ upright: true });
  expect(fitLabel('cache', 20, 20)).toBeUndefined();
});

test('an end that all macros share is no part of their labels', () => {
  expect(withoutSharedEnd(['a/way[0].mem/u_ram', 'a/way[1].mem/u_ram'])).toEqual(['a/way[0]', 'a/way[1]']);
  expect(withoutSharedEnd(['a/ram', 'b/rom'])).toEqual(['a/ram', 'b/rom']);
});
