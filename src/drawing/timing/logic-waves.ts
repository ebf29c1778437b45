/** Logic waveforms, one net to a row: its value before, its wave, its value after, and when it last switched. */
import { ticks } from 'd3-array';
import type { Point } from '../../engine/geometry';
import { clamp } from '../../engine/numeric';
import type { Transition } from '../../engine/timing/formal/findings';
import { textWidth } from '../labels';
import type { Drawing, Mark, Text } from '../marks';
import type { Colour } from '../palette';
import { PATH_LOOK, shortName } from './captions';

export interface LogicWave {
  net: number;
  name: string;
  onPath: boolean;
  initial: number;
  transitions: Transition[];
}

export interface TimeScale {
  /** A time, with its unit. */
  format: (time: number) => string;
  /** Times are whole numbers. */
  whole: boolean;
}

/** A few rows get more room each. */
const ROWS = { least: 20, most: 32, together: 234 };
const HEADING = 18;
const VALUE = 16;
const OTHER_LOOK = { stroke: 'muted', width: 1.2, meaning: 'other nets' } satisfies Partial<Mark>;

function label(text: string, x: number, y: number, align: Text['align'], fill: Colour = 'muted'): Mark {
  return { kind: 'text', text, x, y, align, fill };
}

/** In pixels. The heading is a drawing of its own, so that it can stay in view while the rows scroll. */
export function drawLogicWaves(
  waves: LogicWave[],
  delay: number,
  { format, whole }: TimeScale,
  width: number,
): { heading: Drawing; rows: Drawing } {
  const pitch = clamp(Math.floor(ROWS.together / waves.length), ROWS.least, ROWS.most);
  const height = pitch * waves.length;
  const times = waves.flatMap(({ transitions }) => transitions.map(({ time }) => time));
  const [first, last] = [
    times.reduce((a, b) => Math.min(a, b), 0),
    times.reduce((a, b) => Math.max(a, b), delay),
  ];
  const pad = 0.08 * (last - first || 1);
  const left = 10 + VALUE + Math.max(...waves.map(({ name }) => textWidth(shortName(name))));
  const right =
    width - VALUE - 6 - Math.max(...['last edge', ...times.map(format)].map((text) => textWidth(text)));
  const xOf = (time: number) => left + ((right - left) * (time - first + pad)) / (last - first + 2 * pad);
  const upright = (time: number): Point[] => [0, -height].map((y) => ({ x: xOf(time), y }));
  const marked = ticks(first, last, Math.max(1, (right - left) / 100)).filter(
    (time) => !whole || Number.isInteger(time),
  );

  const rows = waves.flatMap(({ net, name, onPath, initial, transitions }, row): Mark[] => {
    const middle = -pitch * (row + 0.5);
    const level = (value: number) => middle + 0.6 * pitch * (value - 0.5);
    const points = [{ x: left, y: level(initial) }];
    for (const { time, slew, edge } of transitions) {
      const from = Math.max(points[points.length - 1].x, xOf(time - slew / 2));
      points.push(
        { x: from, y: level(edge) },
        { x: Math.min(right, xOf(time + slew / 2)), y: level(1 - edge) },
      );
    }
    points.push({ x: right, y: points[points.length - 1].y });
    const final = transitions.at(-1);
    const ink = onPath ? 'ink' : 'muted';
    return [
      { kind: 'line', points, ...(onPath ? PATH_LOOK : OTHER_LOOK), item: net },
      label(shortName(name), left - VALUE - 8, middle, 'end', ink),
      label(String(initial), left - VALUE / 2, middle, 'middle', ink),
      label(String(final ? 1 - final.edge : initial), right + VALUE / 2, middle, 'middle', ink),
      label(final ? format(final.time) : 'steady', width, middle, 'end', ink),
    ];
  });
  const bands = waves.flatMap((_, row): Mark[] =>
    row % 2
      ? []
      : [{ kind: 'box', x: 0, y: -pitch * (row + 1), w: width, h: pitch, fill: 'wash', opacity: 0.7 }],
  );
  return {
    heading: {
      bounds: { x: 0, y: 0, w: width, h: HEADING },
      marks: [
        ...marked.map((time) => label(format(time), xOf(time), HEADING / 2, 'middle')),
        label('last edge', width, HEADING / 2, 'end'),
      ],
    },
    rows: {
      bounds: { x: 0, y: -height, w: width, h: height },
      marks: [
        ...bands,
        ...marked.map((time): Mark => ({ kind: 'line', points: upright(time), stroke: 'faint', width: 0.5 })),
        {
          kind: 'line',
          points: upright(delay),
          stroke: 'ink',
          dashed: true,
          width: 1,
          meaning: `witnessed delay, ${format(delay)}`,
        },
        ...rows,
      ],
    },
  };
}
