/** Lengths as a designer reads them. `unit` is the input's unit in metres; where it is unknown, numbers stay plain. */
import { formatNumber } from './numbers';

export const MICRONS = 'µm';

/** How many of the shown units one of the input's is. */
export function shownPerUnit(unit: number | undefined): number {
  return unit === undefined ? 1 : Number((unit * 1e6).toPrecision(15));
}

/** A typed value in the input's units, without the noise of the division. */
export function fromShown(value: number, scale: number): number {
  return scale === 1 ? value : Number((value / scale).toPrecision(15));
}

/** One length, or several with `between` them. To the nanometre, since a placement is. */
export function formatLengths(unit: number | undefined, lengths: number[], between = ', '): string {
  const numbers = lengths.map((length) => {
    const shown = length * shownPerUnit(unit) + 0;
    const text = Math.abs(shown) >= 1 ? shown.toLocaleString('en-US') : formatNumber(shown);
    // 2,124, 3,632 reads as four numbers.
    return lengths.length > 1 && between === ', ' ? text.replaceAll(',', '') : text;
  });
  return numbers.join(between) + (unit === undefined ? '' : ` ${MICRONS}`);
}

/** The longest length up to `most` that is shown as a power of ten times one of `steps`, which fall. */
export function roundLength(unit: number | undefined, most: number, steps = [5, 2, 1]): number {
  const shown = most * shownPerUnit(unit);
  const power = 10 ** Math.floor(Math.log10(shown));
  return ((steps.find((step) => step * power <= shown) ?? 1) * power) / shownPerUnit(unit);
}

/** Without the digits that a pointer cannot mean, where a pixel is `pixel` long. */
export function roundToPixel(unit: number | undefined, length: number, pixel: number): number {
  const step = roundLength(unit, pixel, [1]);
  return Number((Math.round(length / step) * step).toPrecision(12));
}

/** As a figure of a result, with fewer digits than a position has. */
export function formatLength(length: number, unit: number | undefined): string {
  return formatNumber(length * shownPerUnit(unit)) + (unit === undefined ? '' : ` ${MICRONS}`);
}

export function formatSize(width: number, height: number, unit: number | undefined): string {
  return `${formatNumber(width * shownPerUnit(unit))} × ${formatLength(height, unit)}`;
}

export function formatArea(area: number, unit: number | undefined): string {
  return formatNumber(area * shownPerUnit(unit) ** 2) + (unit === undefined ? '' : ` ${MICRONS}²`);
}
