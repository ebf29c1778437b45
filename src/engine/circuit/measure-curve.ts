/** Figures of a curve that is straight between its points. What does not exist is NaN. */

/** `x` may rise or fall. */
export interface Curve {
  x: Float64Array;
  y: Float64Array;
}

export type Edge = 'rise' | 'fall' | 'cross';

export function valueAt({ x, y }: Curve, at: number): number {
  for (let i = 1; i < x.length; i++) {
    if ((x[i - 1] - at) * (x[i] - at) < 0)
      return y[i - 1] + ((y[i] - y[i - 1]) * (at - x[i - 1])) / (x[i] - x[i - 1]);
  }
  // The end of a sweep may miss its nominal value by rounding.
  const slack = 1e-12 * Math.abs(at);
  return y[x.findIndex((each) => Math.abs(each - at) <= slack)] ?? NaN;
}

/** Where the curve passes through zero, in sweep order. To touch zero and turn back is not to pass. */
export function crossings({ x, y }: Curve, edge: Edge): number[] {
  const found: number[] = [];
  let last = -1;
  for (let i = 0; i < x.length; i++) {
    if (y[i] === 0 && i < x.length - 1) continue;
    if (
      last >= 0 &&
      y[last] * Math.sign(y[i]) <= 0 &&
      (edge === 'cross' || y[last] < 0 === (edge === 'rise'))
    ) {
      found.push(x[last] + ((x[last + 1] - x[last]) * y[last]) / (y[last] - y[last + 1]));
    }
    last = i;
  }
  return found;
}

/** The part from `low` to `high`, with `x` rising and a point at each end. */
export function clip(curve: Curve, low: number, high: number): Curve {
  const { x, y } =
    curve.x[0] > curve.x[curve.x.length - 1] ? { x: curve.x.toReversed(), y: curve.y.toReversed() } : curve;
  const [from, to] = [Math.max(low, x[0]), Math.min(high, x[x.length - 1])];
  if (!(from <= to)) return { x: Float64Array.of(NaN), y: Float64Array.of(NaN) };
  const first = Math.max(
    0,
    x.findLastIndex((each) => each <= from),
  );
  const last = Math.max(
    first,
    x.findIndex((each) => each >= to),
  );
  const part = { x: x.slice(first, last + 1), y: y.slice(first, last + 1) };
  [part.y[0], part.y[last - first]] = [valueAt(part, from), valueAt(part, to)];
  [part.x[0], part.x[last - first]] = [from, to];
  return part;
}

/** The integral of a quantity whose mean over a segment follows from the values at its ends. */
function integrate({ x, y }: Curve, mean: (a: number, b: number) => number): number {
  let sum = Number.isNaN(x[0]) ? NaN : 0;
  for (let i = 1; i < x.length; i++) sum += (x[i] - x[i - 1]) * mean(y[i - 1], y[i]);
  return sum;
}

const span = ({ x }: Curve) => x[x.length - 1] - x[0];
const min = ({ y }: Curve) => y.reduce((a, b) => Math.min(a, b));
const max = ({ y }: Curve) => y.reduce((a, b) => Math.max(a, b));
const integ = (curve: Curve) => integrate(curve, (a, b) => (a + b) / 2);

/** Each takes a clipped curve. */
export const STATISTICS = {
  min,
  max,
  integ,
  pp: (curve: Curve) => max(curve) - min(curve),
  avg: (curve: Curve) => integ(curve) / span(curve),
  rms: (curve: Curve) => Math.sqrt(integrate(curve, (a, b) => (a * a + a * b + b * b) / 3) / span(curve)),
  min_at: (curve: Curve) => curve.x[curve.y.indexOf(min(curve))] ?? NaN,
  max_at: (curve: Curve) => curve.x[curve.y.indexOf(max(curve))] ?? NaN,
};
