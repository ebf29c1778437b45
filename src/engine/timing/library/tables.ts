/** The axes of the tables, and how tables are made from one another. */
import { FALL, RISE, type Arc, type ByEdge, type Edge, type Response, type Table } from '../cells';

export interface Axes {
  slews: number[];
  loads: number[];
}

export const AXES: Axes = { slews: [0.01, 0.04, 0.1, 0.25, 0.7], loads: [0.001, 0.008, 0.02, 0.055, 0.18] };

/** A slew is the time from 20% to 80% of the swing, which is this share of a ramp. */
export const SLEW_SHARE = 0.6;

export function byEdge<T>(make: (edge: Edge) => T): ByEdge<T> {
  return [make(RISE), make(FALL)];
}

export function tabulate({ slews, loads }: Axes, value: (slew: number, load: number) => number): Table {
  return {
    rows: slews,
    columns: loads,
    values: slews.flatMap((slew) => loads.map((load) => value(slew, load))),
  };
}

/** Point by point, of responses on the same axes. */
export function worstOf(a: Response | undefined, b: Response): Response {
  if (!a) return b;
  const greater = (x: Table, y: Table) => ({
    ...x,
    values: x.values.map((v, at) => Math.max(v, y.values[at])),
  });
  return { delay: greater(a.delay, b.delay), slew: greater(a.slew, b.slew) };
}

/** Keeps one arc for each pin and sense. */
export function addResponse(
  arcs: Arc[],
  pin: number,
  sense: Arc['sense'],
  edge: Edge,
  response: Response,
): void {
  let arc = arcs.findLast((each) => each.pin === pin && each.sense === sense);
  if (!arc) arcs.push((arc = { pin, sense, responses: [undefined, undefined] }));
  arc.responses[edge] = worstOf(arc.responses[edge], response);
}
