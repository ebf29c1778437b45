import { extent, quantile, ticks as roundTicks } from 'd3-array';
import { format } from 'd3-format';
import { scaleOf } from './scale';

export interface AxisSpec {
  label?: string;
  log?: boolean;
  /** By default, that of the data. */
  domain?: [number, number];
  /** By default, round numbers. */
  ticks?: number[];
  /** The highest fiftieth of the data may leave the plot, so that a wild start does not flatten the rest. */
  ignoresPeaks?: boolean;
  /** Without ticks, where the values mean nothing to the reader. */
  unmarked?: boolean;
  format?: (value: number) => string;
  /** For a value under the pointer, where `format` suits only the ticks. */
  formatValue?: (value: number) => string;
}

export interface Axis {
  position(value: number): number;
  valueAt(position: number): number;
  ticks: { position: number; text: string }[];
  shows(value: number): boolean;
}

const SI = format('.4~s');
const PLAIN = format('.4~g');

/** 20k, 0.5 or 1e-6. */
export function shortNumber(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e4 && size < 1e15) return SI(value);
  return size !== 0 && (size < 1e-3 || size >= 1e15)
    ? value.toExponential(2).replace(/\.?0+e/, 'e')
    : PLAIN(value);
}

export function canShow({ log }: AxisSpec, value: number): boolean {
  return Number.isFinite(value) && (!log || value > 0);
}

/** An axis over `range` pixels, with a tick about every `spacing` of them. */
export function makeAxis(
  spec: AxisSpec,
  data: ArrayLike<number>[],
  range: [number, number],
  spacing: number,
): Axis {
  const shows = (value: number) => canShow(spec, value);
  const domain = spec.domain ?? extentOf(data, shows, spec);
  const count = Math.max(spec.domain ? 2 : 3, Math.round(Math.abs(range[1] - range[0]) / spacing));
  const scale = scaleOf(domain, range, spec.log);
  const values = spec.unmarked
    ? []
    : spec.log
      ? logTicks(domain, count)
      : (spec.ticks ?? roundTicks(...domain, count));
  const ticks = values.map((value) => ({
    position: scale.position(value),
    text: (spec.format ?? shortNumber)(value),
  }));
  const crowded = ticks.length > 2 && Math.abs(ticks[1].position - ticks[0].position) < 0.5 * spacing;
  return {
    ...scale,
    ticks: ticks.filter((_, at) => !crowded || at % 2 === 0),
    shows,
  };
}

/** Those ticks of a level axis whose texts clear each other and the plot's right edge. */
export function legibleTicks(ticks: Axis['ticks'], characterPx: number, edge: number): Axis['ticks'] {
  const widest = characterPx * (1 + Math.max(0, ...ticks.map(({ text }) => text.length)));
  const gap = Math.min(...ticks.slice(1).map(({ position }, at) => Math.abs(position - ticks[at].position)));
  const stride = Math.max(1, Math.ceil(widest / gap));
  return ticks.filter(
    ({ position, text }, at) => at % stride === 0 && position + (characterPx * (text.length - 1)) / 2 <= edge,
  );
}

function extentOf(
  data: ArrayLike<number>[],
  shows: (value: number) => boolean,
  spec: AxisSpec,
): [number, number] {
  const values = data.flatMap((series) => Array.from(series).filter(shows));
  if (values.length === 0) return spec.log ? [0.1, 1] : [0, 1];
  const [low = 0, peak = 1] = extent(values);
  const high = spec.ignoresPeaks && values.length > 100 ? (quantile(values, 0.98) ?? peak) : peak;
  if (high - low <= 1e-9 * Math.abs(high))
    return low === 0 ? [0, 1] : padded(low, high, Math.abs(low) / 10, Math.abs(high) / 20);
  const spare = spec.log ? 0 : (high - low) / 25;
  return padded(low, high, spare, spare);
}

/** The room round the data crosses neither 0 nor 1, so that a share stays between none and all. */
function padded(low: number, high: number, below: number, above: number): [number, number] {
  return [Math.max(low - below, low >= 0 ? 0 : -Infinity), Math.min(high + above, high <= 1 ? 1 : Infinity)];
}

/** Whole decades where there are enough of them. */
function logTicks([low, high]: [number, number], count: number): number[] {
  const [first, last] = [Math.ceil(Math.log10(low) - 1e-9), Math.floor(Math.log10(high) + 1e-9)];
  if (high < 5 * low) return roundTicks(low, high, 2);
  if (last <= first) {
    const steps = [-1, 0].flatMap((shift) => [1, 2, 5].map((digit) => Number(`${digit}e${first + shift}`)));
    return steps.filter((value) => value >= low && value <= high);
  }
  const stride = Math.ceil((last - first + 1) / (count + 1));
  return Array.from({ length: Math.floor((last - first) / stride) + 1 }, (_, at) =>
    Number(`1e${last - at * stride}`),
  );
}
