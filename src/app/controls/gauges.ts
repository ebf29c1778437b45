import { formatNumber, formatPercent } from '../../formats/numbers';
import type { Frame } from '../../jobs/job';
import type { Band } from '../../views/plot/Plot';
import type { Gauge, Headline } from '../bench';
import type { Axis } from '../workspace/timeline';

/** What every annealing run measures. */
export const ANNEALING_GAUGES: Gauge[] = [
  { metric: 'temperature', label: 'Temperature', scale: 'log' },
  { metric: 'cost', label: 'Cost' },
  { metric: 'acceptance', label: 'Accepted', scale: 'percent' },
];

export function gaugeReading({ metric, scale, lacking }: Gauge, frame: Frame<unknown>): string {
  const value = frame.metrics[metric] ?? NaN;
  if (lacking && Number.isNaN(value)) return lacking;
  return scale === 'percent' ? formatPercent(value, 1) : formatNumber(value);
}

/** The stretches over which a run stayed in one phase; none if it had only one. */
export function phaseBands(frames: Frame<unknown>[], axis: Axis): Band[] {
  const bands: Band[] = [];
  for (const frame of frames) {
    const last = bands.at(-1);
    if (last) last.to = frame[axis];
    if (last?.label !== frame.phase) bands.push({ from: frame[axis], to: frame[axis], label: frame.phase });
  }
  return bands.length > 1 ? bands : [];
}

export const DEAD_SPACE: { gauge: Gauge; headline: Headline<{ deadSpace: number }> } = {
  gauge: { metric: 'deadSpace', label: 'Dead space', scale: 'percent', lacking: 'blocks overlap' },
  headline: {
    label: 'Dead space',
    of: ({ deadSpace }) => deadSpace,
    format: (value) => formatPercent(value),
  },
};
