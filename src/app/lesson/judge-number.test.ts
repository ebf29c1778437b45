import { expect, test } from 'vitest';
import { isNear, typedNumber } from './judge-number';

test.each([
  ['12', 12],
  [' 12.5 %', 12.5],
  ['1,200', 1200],
  ['0,368', 0.368],
  ['3/4', 0.75],
  ['−2', -2],
  ['', undefined],
  ['%', undefined],
  ['3/', undefined],
  ['twelve', undefined],
])('“%s” is read as %s', (text, value) => expect(typedNumber(text, '%')).toBe(value));

test('a count must be exact, and any other number near', () => {
  expect([isNear(1001, 1000), isNear(0.37, Math.exp(-1)), isNear(0.4, Math.exp(-1))]).toEqual([
    false,
    true,
    false,
  ]);
  expect(isNear(0.4, 0.3, 0.1)).toBe(true);
});
