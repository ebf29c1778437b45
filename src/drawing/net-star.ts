import { boundsOf, type Point, type Rect } from '../engine/geometry';
import type { Mark } from './marks';

/** It shows on the pale blocks, and on the paper of both themes. */
const COLOUR = '#1f6bf0';

/** One net that is to stand out, as lines from one of its pins to the others. */
export function drawStar(from: Point, ends: Point[], weight = 1): Mark[] {
  // Supply nets touch everything, and would hide the signals.
  const opacity = ends.length > 8 ? 0.2 : 0.8;
  const width = Math.min(5, Math.max(0.6, 1.3 * Math.sqrt(weight)));
  return ends.flatMap((to): Mark[] => [
    { kind: 'line', points: [from, to], stroke: COLOUR, width, opacity, meaning: 'Selected nets' },
    { kind: 'dot', x: to.x, y: to.y, radius: 2, fill: COLOUR, opacity },
  ]);
}

/** The box whose half perimeter is a net's length. */
export function drawNetBox(pins: Point[]): Mark {
  return {
    kind: 'box',
    ...boxRound(pins),
    stroke: COLOUR,
    dashed: true,
    width: 1.5,
    meaning: 'Box of a net',
  };
}

const boxRound = (points: Point[]) => boundsOf(points.map(({ x, y }) => ({ x, y, w: 0, h: 0 })));

/** The box round what was found, and a ring round each of its points. */
export function pointOut(points: Point[]): { at: Rect; marks: Mark[] } {
  return {
    at: boxRound(points),
    marks: points.map(({ x, y }) => ({ kind: 'dot', x, y, radius: 6, stroke: 'accent', width: 2 })),
  };
}
