/** Lets one piece of code serve both directions: axis 0 is x, and axis 1 is y. */
import type { Size } from '../../geometry';
import type { Layout } from '../layout';

export type Axis = 0 | 1;
export const AXES = [0, 1] as const;

export function otherAxis(axis: Axis): Axis {
  return axis ? 0 : 1;
}

export function startsOf(layout: Layout, axis: Axis): Float64Array {
  return axis ? layout.y : layout.x;
}

export function lengthsOf(layout: Layout, axis: Axis): Float64Array {
  return axis ? layout.h : layout.w;
}

export function sideOf(size: Size, axis: Axis): number {
  return axis ? size.height : size.width;
}

/** Where the plan's bounding box begins and ends. */
export function spanOf(layout: Layout, axis: Axis): [number, number] {
  const starts = startsOf(layout, axis);
  let from = Infinity;
  for (let block = 0; block < starts.length; block++) if (starts[block] < from) from = starts[block];
  return [from, axis ? layout.top() : layout.right()];
}

/** Whether two blocks share more than `epsilon` of the axis. */
export function meet(
  starts: Float64Array,
  lengths: Float64Array,
  a: number,
  b: number,
  epsilon: number,
): boolean {
  return starts[a] + lengths[a] > starts[b] + epsilon && starts[b] + lengths[b] > starts[a] + epsilon;
}
