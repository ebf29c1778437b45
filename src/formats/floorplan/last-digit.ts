/** How finely a file writes its numbers, and so how much of a mismatch is only rounding. */
import { NUMBER, parseNumber } from '../decimal';
import type { PositionEntry } from './contents';

/** `%g` and C++ streams keep six digits. A file with fewer was not cut to a count of digits. */
const USUAL_DIGITS = 6;
const NUMBERS = new RegExp(String.raw`(?<![\w.])${NUMBER}(?![\w.])`, 'g');

/** The power of ten that the last digit of a number stands for, and how many of its digits count. */
export function digitsOf(text: string): { power: number; count: number } {
  const [mantissa, exponent = '0'] = text.split(/e/i);
  const decimals = mantissa.split('.').at(1) ?? '';
  return {
    power: Number(exponent) - decimals.length,
    count: mantissa.replace(/\D/g, '').replace(/^0+/, '').length,
  };
}

/** The worth of the last digit of the positions in a file's `text`. Whole numbers are exact, and give 0. */
export function lastDigitOf(positions: PositionEntry[], text: string): number {
  const lengths = positions.flatMap(({ x, y, size }) => (size ? [x, y, size.width, size.height] : [x, y]));
  if (lengths.every((length) => Number.isInteger(length)) && !/\.\d+e\+/i.test(text)) return 0;
  const spellings = new Map<number | undefined, string>();
  for (const [spelling] of text.matchAll(NUMBERS)) spellings.set(parseNumber(spelling), spelling);
  let [finest, mostDigits, largest] = [Infinity, 0, -Infinity];
  for (const length of lengths.filter(Boolean)) {
    const { power, count } = digitsOf(spellings.get(length) ?? String(length));
    [finest, mostDigits] = [Math.min(finest, power), Math.max(mostDigits, count)];
    largest = Math.max(largest, power + count);
  }
  // Cut to a count of digits, the largest numbers are the coarsest.
  const power = mostDigits >= USUAL_DIGITS ? Math.max(finest, largest - mostDigits) : finest;
  return Number.isFinite(power) ? 10 ** power : 0;
}
