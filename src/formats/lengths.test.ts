import { expect, test } from 'vitest';
import { formatLengths, roundLength, roundToPixel } from './lengths';

const DEF_UNIT = 1e-6 / 2000;

test('lengths are in µm to the nanometre where the unit is known, and plain where not', () => {
  expect(formatLengths(DEF_UNIT, [2714722, 380], ' × ')).toBe('1,357.361 × 0.19 µm');
  expect(formatLengths(1, [0.016])).toBe('16,000 µm');
  expect(formatLengths(undefined, [-0, 0.00125])).toBe('0, 0.00125');
});

test('a scale bar and a pointer are round in µm, not in the file’s units', () => {
  expect(formatLengths(DEF_UNIT, [roundLength(DEF_UNIT, 150_000)])).toBe('50 µm');
  expect(formatLengths(DEF_UNIT, [roundToPixel(DEF_UNIT, 24_691, 700)])).toBe('12.3 µm');
});
