/** The three wire metrics, for the search. `wire-path.ts` defines the wire path in plain code. */
import type { Layout } from '../floorplan/layout';
import type { WireMetric } from './stages';

const LEFT = 1;
const RIGHT = 2;
const BELOW = 4;
const ABOVE = 8;

/** The longest wire of a plan. Once it is sure to exceed `limit`, any such length may be returned. */
export type LongestWire = (layout: Layout, limit: number, slack: number) => number;

export const LONGEST_WIRE: Record<WireMetric, LongestWire> = {
  path: longestPath,
  box: longestBox,
  centres: longestCentreDistance,
};

function longestPath(layout: Layout, limit: number, slack: number): number {
  const { x, y, w, h, count } = layout;
  let longest = w[0] + h[0];
  let entry = count > 1 ? sidesOf(layout, 1, 0, slack) : 0;
  for (let stage = 1; stage < count && longest <= limit; stage++) {
    const exit = stage + 1 < count ? sidesOf(layout, stage, stage + 1, slack) : 0;
    for (let rest = entry; rest !== 0; rest &= rest - 1) {
      const side = rest & -rest;
      const length =
        side <= RIGHT
          ? pathFrom(x, w, y, h, stage, side === LEFT, (exit & side) !== 0)
          : pathFrom(y, h, x, w, stage, side === BELOW, (exit & side) !== 0);
      if (length > longest) longest = length;
    }
    // The next stage sees this one on the opposite sides.
    entry = ((exit & (LEFT | BELOW)) << 1) | ((exit & (RIGHT | ABOVE)) >> 1);
  }
  return longest;
}

/** The sides of `stage` across which the gap to `other` is widest, as bits. */
function sidesOf({ x, y, w, h }: Layout, stage: number, other: number, slack: number): number {
  const left = x[stage] - x[other] - w[other];
  const right = x[other] - x[stage] - w[stage];
  const below = y[stage] - y[other] - h[other];
  const above = y[other] - y[stage] - h[stage];
  const least = larger(larger(left, right), larger(below, above)) - slack;
  return (
    (left >= least ? LEFT : 0) |
    (right >= least ? RIGHT : 0) |
    (below >= least ? BELOW : 0) |
    (above >= least ? ABOVE : 0)
  );
}

/** The path enters stage b along the axis of `u` and `du`; `v` and `dv` are the other axis. */
function pathFrom(
  u: Float64Array,
  du: Float64Array,
  v: Float64Array,
  dv: Float64Array,
  b: number,
  forwards: boolean,
  turnsBack: boolean,
): number {
  const a = b - 1;
  const c = b + 1;
  const depth = forwards ? u[b] + du[b] - u[a] - du[a] : u[a] - u[b];
  const up = v[b] + dv[b] - v[a];
  const down = v[a] + dv[a] - v[b];
  if (!turnsBack) return depth + larger(up, down);
  const backDown = Math.min(dv[b], larger(0, v[b] + dv[b] - v[c] - dv[c]));
  const backUp = Math.min(dv[b], larger(0, v[c] - v[b]));
  return depth + du[b] + larger(up + backDown, down + backUp);
}

function longestBox({ x, y, w, h, count }: Layout, limit: number): number {
  let longest = 0;
  for (let b = 1; b < count && longest <= limit; b++) {
    const a = b - 1;
    const width = larger(x[a] + w[a], x[b] + w[b]) - Math.min(x[a], x[b]);
    const height = larger(y[a] + h[a], y[b] + h[b]) - Math.min(y[a], y[b]);
    longest = larger(longest, width + height);
  }
  return longest;
}

function longestCentreDistance({ x, y, w, h, count }: Layout, limit: number): number {
  let longest = 0;
  for (let b = 1; b < count && longest <= limit; b++) {
    const a = b - 1;
    const across = x[b] - x[a] + (w[b] - w[a]) / 2;
    const up = y[b] - y[a] + (h[b] - h[a]) / 2;
    longest = larger(longest, Math.abs(across) + Math.abs(up));
  }
  return longest;
}

/** `Math.max` without its slow care for NaN and negative zero. */
function larger(a: number, b: number): number {
  return a > b ? a : b;
}
