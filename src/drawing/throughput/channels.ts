/** A plan with its channels, their pipeline elements and their tokens. */
import { indices } from '../../engine/numeric';
import type { Cycle } from '../../engine/throughput/system';
import type { TokenSimulation } from '../../engine/throughput/tokens';
import type { Box, Dot, Drawing, Line, Mark } from '../marks';
import { quietBlocks, tinted } from '../quiet-blocks';
import type { Route } from './routes';

/** More elements than this on one channel merge into a smear, so their number is written instead. */
const MAX_ELEMENTS_DRAWN = 40;
/** With more channels than this, only those on a cycle are drawn at first. */
export const FEW_CHANNELS = 60;
const CURVE = indices(11).map((step) => step / 10);

const ARROW = { kind: 'line', arrow: true } as const;
const SPOT = { x: 0, y: 0 };
export const LOOKS = {
  critical: { ...ARROW, points: [], stroke: 'danger', width: 2.5, meaning: 'Critical cycle' },
  chosen: { ...ARROW, points: [], stroke: 'series6', width: 2.5, meaning: 'Chosen cycle' },
  channel: { ...ARROW, points: [], stroke: 'muted', width: 1, meaning: 'Channel' },
  element: { kind: 'box', ...SPOT, w: 1, h: 1, fill: 'paper', stroke: 'muted', meaning: 'Pipeline element' },
  pad: { kind: 'dot', ...SPOT, radius: 2, fill: 'muted', meaning: 'Pad' },
  token: { kind: 'dot', ...SPOT, radius: 5, fill: 'accent', stroke: 'paper', meaning: 'Token' },
  bubble: {
    kind: 'dot',
    ...SPOT,
    radius: 3.5,
    fill: 'paper',
    stroke: 'accent',
    width: 1.5,
    meaning: 'Bubble',
  },
} satisfies Record<string, Line | Box | Dot>;

/** The blocks of the cycle that is `stressed` are tinted in its colour. */
export function withChannels(
  { bounds, marks }: Drawing,
  routes: Route[],
  stressed: Cycle,
  look: 'critical' | 'chosen' = 'critical',
): Drawing {
  const [round, others] = [true, false].map((on) =>
    routes.filter(({ channel }) => stressed.includes(channel) === on),
  );
  const { stroke, meaning } = LOOKS[look];
  const blocks = quietBlocks(marks, (block) =>
    round.some(({ from }) => from === block) ? tinted(stroke, meaning) : tinted('faint', 'Block'),
  );
  const plain = { ...LOOKS.channel, opacity: routes.length > FEW_CHANNELS ? 0.35 : 0.85 };
  return {
    bounds,
    marks: blocks.concat(
      others.flatMap((route) => drawChannel(route, plain)),
      round.flatMap((route) => drawChannel(route, LOOKS[look])),
    ),
  };
}

function drawChannel({ at, elements, radius }: Route, look: Line): Mark[] {
  const { stroke, opacity } = look;
  const line = { ...look, points: CURVE.map(at) };
  if (elements > MAX_ELEMENTS_DRAWN)
    return [
      line,
      {
        kind: 'text',
        ...at(0.5),
        text: `${elements}`,
        align: 'middle',
        fill: stroke,
        offset: [0, -8],
        priority: -1,
      },
    ];
  const [start, end] = [at(0), at(1)];
  const half = Math.min(radius, (0.4 * Math.hypot(end.x - start.x, end.y - start.y)) / (elements + 1));
  const boxes = indices(elements).map((element): Mark => {
    const { x, y } = at((element + 1) / (elements + 1));
    return { ...LOOKS.element, x: x - half, y: y - half, w: 2 * half, h: 2 * half, stroke, opacity };
  });
  return [line, ...boxes];
}

/** Tokens are full and bubbles hollow. `phase` is the share of the present clock that has passed. */
export function drawTokens(routes: Route[], simulation: TokenSimulation, phase: number): Mark[] {
  return routes.flatMap(({ channel, elements, delay, at }) => {
    const marks = indices(elements + 1).flatMap((stop): Mark[] => {
      // The stages before the last `elements + 1` lie within the sender.
      const full = simulation.holds(channel, delay - elements - 1 + stop);
      if (!full && elements > MAX_ELEMENTS_DRAWN) return [];
      return [{ ...LOOKS[full ? 'token' : 'bubble'], ...at((stop + phase) / (elements + 1)) }];
    });
    const waiting = simulation.queued[channel];
    const text = waiting > 99 ? '99+' : `+${waiting}`;
    if (waiting > 0)
      marks.push({
        kind: 'text',
        ...at(1),
        text,
        align: 'start',
        fill: 'accent',
        offset: [5, 9],
        priority: -1,
      });
    return marks;
  });
}
