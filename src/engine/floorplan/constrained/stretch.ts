/** A plan that is too flat or too tall comes into a range of aspects by moving a block outwards. */
import type { Range } from '../design';
import type { Instance } from '../instance';
import type { Layout } from '../layout';
import { AXES, lengthsOf, meet, otherAxis, spanOf, startsOf, type Axis } from './axes';
import type { Ties } from './ties';

interface Stretchable extends Instance {
  ties: Ties[];
  groupOf: unknown[];
}

/** Whole widths tried for a range so narrow that the first has no whole height in it. */
const MOST_WIDTHS = 1000;

/** The length that the shorter side lacks. */
export function aspectMiss(width: number, height: number, { min, max }: Range, epsilon: number): number {
  const miss = Math.max(min * width - height, height / max - width);
  return miss > epsilon * Math.min(1, 1 / max) ? miss : 0;
}

export function stretch(layout: Layout, range: Range, instance: Stretchable): void {
  const spans = AXES.map((axis) => spanOf(layout, axis));
  const [width, height] = spans.map(([from, to]) => to - from);
  if (aspectMiss(width, height, range, instance.epsilon) === 0) return;
  const sides = (instance.grid > 0 && wholeBox(width, height, range, instance.epsilon)) || [
    Math.max(width, height / range.max),
    Math.max(height, width * range.min),
  ];
  for (const axis of AXES) {
    const [from, to] = spans[axis];
    if (from + sides[axis] > to) pushOut(layout, axis, from + sides[axis], instance);
  }
}

function wholeBox(width: number, height: number, { min, max }: Range, epsilon: number): number[] | undefined {
  const least = Math.max(width, Math.ceil(height / max - epsilon));
  for (let wide = least; wide < least + MOST_WIDTHS; wide++) {
    const high = Math.max(height, Math.ceil(wide * min - epsilon));
    if (high <= wide * max + epsilon) return [wide, high];
  }
  return undefined;
}

/** Moves the blocks of the far edge to `end`, or else the outermost block that is free to go. */
function pushOut(layout: Layout, axis: Axis, end: number, instance: Stretchable): void {
  const { epsilon, groupOf } = instance;
  const ties = instance.ties[axis];
  if (end > ties.bound + epsilon) return;
  const [starts, lengths] = [startsOf(layout, axis), lengthsOf(layout, axis)];
  const [sideStarts, sideLengths] = [startsOf(layout, otherAxis(axis)), lengthsOf(layout, otherAxis(axis))];
  const mayGo = (block: number) =>
    !groupOf[block] &&
    !ties.atStart[block] &&
    ties.high[block] >= end &&
    starts.every(
      (start, other) => start <= starts[block] || !meet(sideStarts, sideLengths, block, other, epsilon),
    );
  let movers = ties.enders.every(mayGo) ? ties.enders : [];
  if (ties.enders.length === 0) {
    for (const block of instance.movable)
      if ((movers.length === 0 || starts[block] > starts[movers[0]]) && mayGo(block)) movers = [block];
  }
  for (const block of movers) starts[block] = end - lengths[block];
}
