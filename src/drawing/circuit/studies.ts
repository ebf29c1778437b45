import { extent } from 'd3-array';
import type { Size } from '../../engine/geometry';
import { indices } from '../../engine/numeric';
import type { GridLayer } from '../../formats/generators/grid-nodes';
import { formatEngineering } from '../../formats/numbers';
import type { Drawing, Mark, Text } from '../marks';
import { seriesColour, type Colour } from '../palette';

/** From pale to dark, so that it also reads in grey. */
const HEAT = [
  [255, 247, 214],
  [250, 176, 72],
  [209, 62, 48],
  [74, 16, 72],
];
const KEY = { steps: 32, height: 8, room: 34 };
const AXES = { left: 56, bottom: 20, top: 24, right: 6 };
/** Hides the seams between boxes. */
const OVERLAP = 0.5;

function heat(share: number): Colour {
  const position = Math.min(1, share || 0) * (HEAT.length - 1);
  const low = Math.min(HEAT.length - 2, Math.floor(position));
  const mixed = HEAT[low].map((from, at) => Math.round(from + (position - low) * (HEAT[low + 1][at] - from)));
  return `#${mixed.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

function label(text: string, x: number, y: number, align: Text['align'], fill: Colour = 'muted'): Mark {
  return { kind: 'text', text, x, y, align, fill };
}

function patch(x: number, y: number, w: number, h: number, share: number): Mark {
  return { kind: 'box', x, y, w: w + OVERLAP, h: h + OVERLAP, fill: heat(share) };
}

export function drawDrops(
  { cells, columns, rows }: GridLayer,
  drops: number[],
  worst: number,
  room: Size,
): Drawing {
  const side = Math.max(1, Math.min(room.width, room.height - KEY.room));
  const [w, h, step] = [side / columns, side / rows, side / KEY.steps];
  return {
    bounds: { x: 0, y: -KEY.room, w: side, h: side + KEY.room },
    marks: [
      ...cells.map(({ column, row }, cell) => patch(column * w, row * h, w, h, drops[cell] / worst)),
      ...indices(KEY.steps).map((at) =>
        patch(at * step, -2 * KEY.height, step, KEY.height, at / (KEY.steps - 1)),
      ),
      label('0 V', 0, KEY.height - KEY.room, 'start'),
      label('voltage drop', side / 2, KEY.height - KEY.room, 'middle'),
      label(formatEngineering(worst, 'V', 3), side, KEY.height - KEY.room, 'end'),
    ],
  };
}

export function drawArrivals(runs: { title: string; times: number[] }[], { width, height }: Size): Drawing {
  const [first = 0, last = 0] = extent(runs.flatMap(({ times }) => times));
  const spare = Math.max(0.1 * (last - first), 1e-12);
  const [low, high] = [first - spare, last + spare];
  const count = runs[0].times.length;
  const right = width - AXES.right;
  const xOf = (sink: number) => AXES.left + ((sink + 0.5) / count) * (right - AXES.left);
  const yOf = (time: number) =>
    AXES.bottom + ((time - low) / (high - low)) * (height - AXES.bottom - AXES.top);
  const rules = [low, (low + high) / 2, high].flatMap((time): Mark[] => [
    { kind: 'line', stroke: 'faint', points: [AXES.left, right].map((x) => ({ x, y: yOf(time) })) },
    label(formatEngineering(time, 's'), AXES.left - 4, yOf(time), 'end'),
  ]);
  const dots = runs.flatMap(({ title, times }, run) => [
    label(`● ${title}`, run ? right : AXES.left, height - 6, run ? 'end' : 'start', seriesColour(run)),
    ...times.flatMap((time, sink): Mark[] =>
      Number.isNaN(time)
        ? []
        : [
            {
              kind: 'dot',
              x: xOf(sink),
              y: yOf(time),
              radius: count > 64 ? 1.5 : 3,
              fill: seriesColour(run),
            },
          ],
    ),
  ]);
  return {
    bounds: { x: 0, y: 0, w: width, h: height },
    marks: [...rules, ...dots, label('Sinks, by number', (AXES.left + right) / 2, 6, 'middle')],
  };
}
