/** How finely a file writes its numbers, and so how much of a mismatch is only rounding. */
import { NUMBER, parseNumber } from '../decimal';
import type { PositionEntry } from './contents';

/** `%g` and C++ streams keep six digits. A file with fewer was not cut to a count of digits. */
const USUAL_DIGITS = 6;
/** Numbers that all have the same decimals were rounded by a program, and get more leeway than those that may be typed. */
const PRINTED_SHARE = 1e-2;
const NUMBERS = new RegExp(String.raw`(?<![\w.])${NUMBER}(?![\w.])`, 'g');

export interface Rounding {
  /** The worth of the last digit written. */
  lastDigit: number;
  /** Of a block's shorter side, the most that rounding can excuse, if that is more than the checker's own. */
  share?: number;
}

/** The power of ten that the last digit of a number stands for, and how many of its digits count. */
export function digitsOf(text: string): { power: number; count: number } {
  const [mantissa, exponent = '0'] = text.split(/e/i);
  const decimals = mantissa.split('.').at(1) ?? '';
  return {
    power: Number(exponent) - decimals.length,
    count: mantissa.replace(/\D/g, '').replace(/^0+/, '').length,
  };
}

/** The rounding of the positions in a file's `text`. Whole numbers are exact. */
export function roundingOf(positions: PositionEntry[], text: string): Rounding {
  const lengths = positions.flatMap(({ x, y, size }) => (size ? [x, y, size.width, size.height] : [x, y]));
  const isExact = lengths.every((length) => Number.isInteger(length)) && !/\.\d+e\+/i.test(text);
  if (isExact || !lengths.some(Boolean)) return { lastDigit: 0 };
  const spellings = new Map<number | undefined, string>();
  for (const [spelling] of text.matchAll(NUMBERS)) spellings.set(parseNumber(spelling), spelling);
  const digits = lengths.filter(Boolean).map((length) => digitsOf(spellings.get(length) ?? String(length)));
  const most = (value: (each: (typeof digits)[number]) => number) =>
    digits.reduce((best, each) => Math.max(best, value(each)), -Infinity);
  const [finest, longest] = [-most(({ power }) => -power), most(({ count }) => count)];
  // Cut to a count of digits, the largest numbers are the coarsest.
  const coarsest = longest >= USUAL_DIGITS ? most(({ power, count }) => power + count) - longest : finest;
  const isPrinted = finest <= -2 && digits.every(({ power }) => power === finest);
  return { lastDigit: 10 ** Math.max(finest, coarsest), share: isPrinted ? PRINTED_SHARE : undefined };
}
