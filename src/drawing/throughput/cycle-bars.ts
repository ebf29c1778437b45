import type { Size } from '../../engine/geometry';
import { indices } from '../../engine/numeric';
import { formatNumber } from '../../formats/numbers';
import type { Box, Drawing, Line, Mark } from '../marks';

const AXIS_WIDTH = 30;
const HEADROOM = 22;
const WIDEST_BAR = 44;
const ROW = { least: 15, most: 26 };
const FIGURE_WIDTH = 30;

const BAR = { kind: 'box', x: 0, y: 0, w: 1, h: 1 } as const;
export const BAR_LOOKS = {
  critical: { ...BAR, fill: 'danger', opacity: 0.45, meaning: 'Critical' },
  inSet: { ...BAR, fill: 'series0', opacity: 0.4, meaning: 'Also being shortened' },
  other: { ...BAR, fill: 'faint', opacity: 0.7, meaning: 'Other' },
  target: { kind: 'line', points: [], stroke: 'series2', width: 1.5, dashed: true, meaning: 'Target' },
} satisfies Record<string, Box | Line>;

export interface CycleBars {
  means: number[];
  nameOf: (cycle: number) => string;
  /** How many of the slowest cycles are in the critical set. */
  setSize: number;
  critical: number;
  /** The one that is named where there is no room to name all. */
  shown: number;
  /** The largest mean that meets the target. */
  allowed?: number;
}

type Chart = CycleBars & { top: number; lookOf: (cycle: number) => Box };

/** The thesis's figure 3-1, in pixels: a named row for each cycle, or columns if they are many. A bar picks its cycle. */
export function drawCycleBars(bars: CycleBars, room: Size): Drawing {
  const { means, setSize, critical, allowed } = bars;
  const slowestFirst = indices(means.length).sort(
    (a, b) => means[b] - means[a] || Number(b === critical) - Number(a === critical),
  );
  const inSet = new Set(slowestFirst.slice(0, setSize));
  const chart: Chart = {
    ...bars,
    top: Math.ceil(Math.max(2, allowed ?? 0, ...means)),
    lookOf: (cycle) => BAR_LOOKS[cycle === critical ? 'critical' : inSet.has(cycle) ? 'inSet' : 'other'],
  };
  const marks = means.length * ROW.least <= room.height ? rows(chart, room) : columns(chart, room);
  return { bounds: { x: 0, y: 0, w: room.width, h: room.height }, marks };
}

const figure = (mean: number) => formatNumber(Number(mean.toPrecision(3)));

function rows({ means, nameOf, allowed, top, lookOf }: Chart, { width, height }: Size): Mark[] {
  const pitch = Math.min(ROW.most, height / means.length);
  const length = width - FIGURE_WIDTH;
  const marks = means.flatMap((mean, item): Mark[] => {
    const y = height - (item + 0.5) * pitch;
    return [
      { ...lookOf(item), y: y - 0.45 * pitch, w: (mean / top) * length, h: 0.9 * pitch, item },
      { kind: 'text', x: 4, y, text: nameOf(item), align: 'start', within: length - 6, item },
      { kind: 'text', x: width, y, text: figure(mean), align: 'end', priority: 1 },
    ];
  });
  if (!allowed) return marks;
  const points = [height + 4, height - means.length * pitch - 4].map((y) => ({
    x: (allowed / top) * length,
    y,
  }));
  return [{ ...BAR_LOOKS.target, points }, ...marks];
}

function columns({ means, nameOf, shown, allowed, top, lookOf }: Chart, { width, height }: Size): Mark[] {
  const level = (mean: number) => (mean / top) * (height - HEADROOM);
  const rule = (mean: number) => [AXIS_WIDTH, width].map((x) => ({ x, y: level(mean) }));
  const pitch = Math.min(WIDEST_BAR, (width - AXIS_WIDTH) / means.length);
  const grid = [0, top / 2, top].flatMap((mean): Mark[] => [
    { kind: 'line', points: rule(mean), stroke: 'faint', width: 0.7 },
    {
      kind: 'text',
      ...rule(mean)[0],
      text: formatNumber(mean),
      align: 'end',
      fill: 'muted',
      offset: [-4, 0],
    },
  ]);
  const bars = means.map((mean, item): Mark => {
    const x = AXIS_WIDTH + (item + 0.1) * pitch;
    return { ...lookOf(item), x, w: 0.8 * pitch, h: level(mean), item, opacity: 0.9 };
  });
  const tip = { x: AXIS_WIDTH + (shown + 0.5) * pitch, y: level(means[shown]) };
  const name: Mark[] = [
    { kind: 'line', points: [{ ...tip, y: height - 12 }, tip], stroke: 'ink', width: 0.8 },
    {
      kind: 'text',
      x: tip.x,
      y: height - 4,
      text: `${figure(means[shown])}: ${nameOf(shown)}`,
      align: 'middle',
    },
  ];
  return [...grid, ...bars, ...(allowed ? [{ ...BAR_LOOKS.target, points: rule(allowed) }] : []), ...name];
}
