/** Decimal numbers, read and rescaled without rounding. */

/** As a pattern, for building others. */
export const NUMBER = String.raw`[+\-−]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+\-]?\d+)?`;
const WHOLE_TEXT = new RegExp(`^${NUMBER}$`);

/** `text` times 10^`power`, if it is a finite decimal number. Unlike `Number`, it refuses "" and "0x10". */
export function parseNumber(text: string, power = 0): number | undefined {
  if (!WHOLE_TEXT.test(text)) return undefined;
  const ascii = text.replace('−', '-');
  const [digits, exponent = '0'] = power === 0 ? [] : ascii.split(/e/i);
  const value = Number(digits ? `${digits}e${Number(exponent) + power}` : ascii);
  // Adding zero turns -0 into 0.
  return Number.isFinite(value) ? value + 0 : undefined;
}

/** Moves the point in the digits, since multiplying by 100 would round. */
export function exactPercent(fraction: number): string {
  const [digits, exponent] = String(fraction).split('e');
  if (exponent) return `${digits}e${Number(exponent) + 2}`;
  const [whole, decimals = ''] = digits.split('.');
  const shifted = (whole + decimals.slice(0, 2).padEnd(2, '0')).replace(/^(-?)0+(?=\d)/, '$1');
  return decimals.length > 2 ? `${shifted}.${decimals.slice(2)}` : shifted;
}
