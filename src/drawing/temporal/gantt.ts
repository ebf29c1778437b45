/** Tasks against time. Each bar keeps room in its row for its name, for as long as the rows can be read. */
import { ticks } from 'd3-array';
import type { Size } from '../../engine/geometry';
import { criticalPath } from '../../engine/temporal/bounds';
import type { PlacedTask, TaskGraph } from '../../engine/temporal/tasks';
import { formatNumber } from '../../formats/numbers';
import { TEXT_SIZE, textWidth } from '../labels';
import type { Drawing, Line, Mark } from '../marks';
import { ON_FILL, type Colour } from '../palette';
import { extentOf } from './tasks';

export const NOW: Line = {
  kind: 'line',
  points: [],
  stroke: 'accent',
  width: 1.5,
  meaning: 'The time shown',
};

/** The dark theme's red would not show on the pale bars. */
const CRITICAL = { stroke: '#e5281b', width: 1.8 } as const;
const BAND = 16;
const ROW = { least: TEXT_SIZE + 1.1, most: 26 };
const GAP = 3;

/** From left to right, in pixels. */
type Reach = [number, number];

/** Gives each the first row in which it meets nothing, in order of its left end. */
function packRows(reaches: Reach[]): number[] {
  const [rows, freeFrom]: number[][] = [[], []];
  for (const at of [...reaches.keys()].sort((a, b) => reaches[a][0] - reaches[b][0])) {
    const free = freeFrom.findIndex((x) => x <= reaches[at][0] + 1e-6);
    rows[at] = free < 0 ? freeFrom.length : free;
    freeFrom[rows[at]] = reaches[at][1];
  }
  return rows;
}

/** A name goes in its bar, or else after it, or else before it. */
function nameOf(text: string, [left, right]: Reach, width: number) {
  const length = textWidth(text) + 2 * GAP;
  const at = (x: number, align: 'start' | 'middle' | 'end', ...reach: Reach) => ({ text, x, align, reach });
  if (length <= right - left + GAP) return at((left + right) / 2, 'middle', left, right);
  if (right + length <= width) return at(right + GAP, 'start', left, right + length + 2 * GAP);
  return left >= length ? at(left - GAP, 'end', left - length - 2 * GAP, right) : undefined;
}

/** It fills `size`. */
export function drawGantt(
  graph: TaskGraph,
  placed: PlacedTask[],
  fills: Colour[],
  size: Size,
  instant?: number,
): Drawing {
  const { time } = extentOf(placed);
  const perTime = size.width / time;
  const top = size.height - BAND;
  const bars = placed.map(({ t, duration }): Reach => [t * perTime, (t + duration) * perTime]);
  const names = placed.map(({ name }, task) => nameOf(name, bars[task], size.width));
  const mostRows = (top - BAND) / ROW.least;
  const namedRows = packRows(
    placed.length <= mostRows
      ? bars.map(([left]) => [left, Infinity])
      : bars.map((bar, task) => names[task]?.reach ?? bar),
  );
  const named = namedRows.every((row) => row + 1 <= mostRows);
  const rows = named ? namedRows : packRows(bars);
  const pitch = Math.min(ROW.most, (top - BAND) / (1 + Math.max(...rows)));
  const critical = new Set(criticalPath(graph).tasks);

  const tasks = bars.flatMap(([left, right], item): Mark[] => {
    const y = top - (rows[item] + 0.5) * pitch;
    const name = named ? names[item] : undefined;
    const edge = critical.has(item) ? CRITICAL : ({ stroke: ON_FILL, width: 0.4 } as const);
    const label = name ? undefined : placed[item].name;
    const bar: Mark = {
      kind: 'box',
      x: left,
      y: y - 0.42 * pitch,
      w: right - left,
      h: 0.84 * pitch,
      item,
      label,
      fill: fills[item],
      ...edge,
    };
    if (!name) return [bar];
    const { text, x, align } = name;
    return [bar, { kind: 'text', text, x, y, align }];
  });
  const upright = (at: number) => [BAND, top].map((y) => ({ x: at * perTime, y }));
  const grid = ticks(0, time, size.width / 60).flatMap((tick): Mark[] => [
    { kind: 'line', points: upright(tick), stroke: 'wash' },
    {
      kind: 'text',
      x: tick * perTime,
      y: BAND / 2,
      text: tick === 0 ? 'time 0' : formatNumber(tick),
      align: tick === 0 ? 'start' : 'middle',
      fill: 'muted',
    },
  ]);
  const y = top + BAND / 2 + 2;
  const caption: Mark[] = [
    { kind: 'box', x: 0, y: y - 4, w: 14, h: 8, ...CRITICAL },
    { kind: 'text', x: 18, y, text: 'Critical path', align: 'start', fill: 'danger' },
  ];
  if (!named)
    caption.push({
      kind: 'text',
      x: size.width,
      y,
      text: 'Point at a bar for its name',
      align: 'end',
      fill: 'muted',
    });
  const now = instant === undefined ? [] : [{ ...NOW, points: upright(instant) }];
  return {
    bounds: { x: 0, y: 0, w: size.width, h: size.height },
    marks: [...grid, ...now, ...caption, ...tasks],
  };
}
