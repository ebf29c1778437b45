/** Numbers as people read them. */

/** The first formatter is slow to build, and JSON output needs none. */
function onFirstUse(options: Intl.NumberFormatOptions): { format(value: number): string } {
  let built: Intl.NumberFormat | undefined;
  return { format: (value) => (built ??= new Intl.NumberFormat('en-US', options)).format(value) };
}

const SIGNIFICANT = onFirstUse({ maximumSignificantDigits: 4 });
const WHOLE = onFirstUse({ maximumFractionDigits: 0 });

/** Four significant digits, but every digit before the point. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  if (!Number.isFinite(value)) return Number.isNaN(value) ? '–' : value > 0 ? '∞' : '−∞';
  if (size >= 1e12 || (size < 1e-3 && size > 0)) return value.toExponential(3).replace(/\.?0+e/, 'e');
  return (size >= 1000 ? WHOLE : SIGNIFICANT).format(value);
}

export function formatPercent(fraction: number, decimals = 2): string {
  // Rounding error must not print as "-0.00%".
  const percent = Number((100 * fraction).toFixed(decimals)) + 0;
  return Number.isFinite(percent) ? `${percent.toFixed(decimals)}%` : '–';
}

export function countOf(count: number, noun: string, plural = `${noun}s`): string {
  return `${WHOLE.format(count)} ${count === 1 ? noun : plural}`;
}

const PREFIXES = ['a', 'f', 'p', 'n', 'µ', 'm', '', 'k', 'M', 'G', 'T'];

/** With an SI prefix: 4.7 kΩ, 250 ps. */
export function formatEngineering(value: number, unit = '', digits = 4): string {
  if (!Number.isFinite(value)) return formatNumber(value);
  const rounded = Number(value.toPrecision(digits));
  const thousands = rounded === 0 ? 0 : Math.floor(Number(rounded.toExponential().split('e')[1]) / 3);
  const prefix = PREFIXES[thousands + PREFIXES.indexOf('')] as string | undefined;
  if (prefix === undefined) return `${formatNumber(value)} ${unit}`.trim();
  const mantissa = Number((rounded / 1000 ** thousands).toPrecision(digits));
  return unit ? `${mantissa} ${prefix}${unit}` : `${mantissa}${prefix}`;
}
