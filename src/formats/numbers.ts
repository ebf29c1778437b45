/** Numbers as people read them. */

const SIGNIFICANT = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 4 });
const WHOLE = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });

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
