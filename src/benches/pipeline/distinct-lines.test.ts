import { expect, test } from 'vitest';
import { distinctLines } from './distinct-lines';

test('lines that would hide each other become one, and any difference keeps them apart', () => {
  const all = Object.entries({ a: [1, 2], b: [1, 2.01], c: [1, 2] }).map(([method, y]) => ({ method, y }));
  expect(distinctLines(all).map(({ methods }) => methods)).toEqual([['a', 'c'], ['b']]);
});
