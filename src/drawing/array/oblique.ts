import { ranksOf, type BlockedWire } from '../../engine/array/checker';
import type { Point, Size } from '../../engine/geometry';
import { clamp } from '../../engine/numeric';
import { textWidth } from '../labels';
import type { Dot, Drawing, Line, Mark } from '../marks';
import { tinted } from '../quiet-blocks';
import { stageFills } from './snake';

/** Pixels from one rank to the next that the grid needs, the nodes' names, and the sequences written out. */
const LEAST_STEP = { ruled: 2.5, named: 4, listed: 12 };
/** The sequences are written out only if their names take less than this share of the width. */
const LISTS_SHARE = 0.12;
const TITLES = 16;

const WIRE: Line = { kind: 'line', points: [], stroke: 'ink', width: 1.2, opacity: 0.7, meaning: 'Wire' };
const SPAN = tinted('danger', 'Span of a blocked wire');
const BLOCKER: Dot = {
  kind: 'dot',
  x: 0,
  y: 0,
  radius: 4,
  stroke: 'danger',
  width: 2,
  meaning: 'Stage in the way',
};
export const OBLIQUE_KEY: Mark[] = [WIRE, SPAN, BLOCKER];

interface Pair {
  names: string[];
  sequences: number[][];
  blocked: BlockedWire[];
}

/** The oblique connectivity graph, in pixels: a node where a stage's two ranks cross, and an edge for each wire. */
export function drawOblique({ names, sequences, blocked }: Pair, room: Size, pointed?: number): Drawing {
  const [first, second] = sequences.map(ranksOf);
  const count = names.length;
  const [low, high] = [-0.5, count - 0.5];
  const height = Math.min(room.height - TITLES, 1.5 * room.width);
  const longest = Math.max(...names.map((name) => textWidth(name)));
  const listed = height / (2 * count) >= LEAST_STEP.listed && longest < LISTS_SHARE * room.width;
  const width = Math.min(room.width - (listed ? 2 * longest : 0), 1.5 * height);
  const [across, up] = [width, height].map((length) => length / (2 * count));
  const step = Math.sqrt(across * up);
  // The first sequence runs down to the right and the second up to the right, so left and above are as in the plan.
  const crossing = (a: number, b: number): Point => ({ x: (a + b + 1 - count) * across, y: (b - a) * up });
  const nodes = names.map((_, stage) => crossing(first[stage], second[stage]));
  const span = (a: number) => [
    nodes[a],
    crossing(first[a], second[a + 1]),
    nodes[a + 1],
    crossing(first[a + 1], second[a]),
  ];

  const corners = [crossing(low, low), crossing(high, low), crossing(high, high), crossing(low, high)];
  const marks: Mark[] = [{ kind: 'line', points: corners, fill: 'wash' }];
  for (let rank = 0; step >= LEAST_STEP.ruled && rank < count; rank++) {
    const rule = { kind: 'line', stroke: 'faint', width: listed ? 0.7 : 0.3 } as const;
    marks.push({ ...rule, points: [crossing(rank, low), crossing(rank, high)] });
    marks.push({ ...rule, points: [crossing(low, rank), crossing(high, rank)] });
  }
  const opacity = Math.max(0.04, 0.3 / Math.sqrt(blocked.length));
  for (const { stage } of blocked)
    marks.push({ kind: 'line', points: span(stage), fill: SPAN.fill, opacity });
  if (pointed !== undefined && pointed + 1 < count)
    marks.push({ kind: 'line', points: span(pointed), fill: 'accent', opacity: 0.3 });
  if (count > 1) marks.push({ ...WIRE, points: nodes });

  const blockers = new Set(blocked.flatMap((wire) => wire.blockers));
  const radius = clamp(0.5 * step, 2, 7);
  stageFills(count).forEach((fill, item) => {
    const edge = blockers.has(item) ? BLOCKER : ({ stroke: 'ink', width: 0.8 } as const);
    marks.push({ ...edge, kind: 'dot', ...nodes[item], radius, item, fill });
    const name = { kind: 'text', text: names[item], item } as const;
    if (step >= LEAST_STEP.named || item === pointed)
      marks.push({ ...name, ...nodes[item], align: 'start', offset: [radius + 3, 0] });
    if (!listed) return;
    marks.push({
      ...name,
      ...crossing(first[item], low),
      fill: 'muted',
      align: 'end',
      offset: [-3, 5],
      priority: 1,
    });
    marks.push({
      ...name,
      ...crossing(high, second[item]),
      fill: 'muted',
      align: 'start',
      offset: [3, 5],
      priority: 1,
    });
  });
  const title = { kind: 'text', y: -height / 2 - TITLES + 3, fill: 'muted' } as const;
  const reach = Math.min(room.width, width + (listed ? 2 * longest : 0)) / 2;
  marks.push({ ...title, x: -reach, text: 'First sequence ↘', align: 'start' });
  marks.push({ ...title, x: reach, text: 'Second sequence ↗', align: 'end' });
  return {
    bounds: { x: -room.width / 2, y: -(room.height + TITLES) / 2, w: room.width, h: room.height },
    marks,
  };
}
