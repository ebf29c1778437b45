/** Fits simulated multi-input tables to a library's own single-input tables. */
import type { ByEdge, Edge, GateType, PairTable, Response } from '../cells';
import { lookup } from '../static/lookup';
import { AXES, byEdge, type Axes } from './tables';

/** Five points of the cell's own axes, so that its tables and the new ones agree there. */
export function axesOf({ arcs }: GateType): Axes {
  const table = arcs.flatMap(({ responses }) => responses).find(Boolean)?.delay;
  const five = (axis: number[] = []) =>
    axis.length >= 5 && axis[0] > 0
      ? [0, 1, 2, 3, 4].map((at) => axis[Math.round((at * (axis.length - 1)) / 4)])
      : undefined;
  return { slews: five(table?.rows) ?? AXES.slews, loads: five(table?.columns) ?? AXES.loads };
}

/**
 * The simulation gives what a second input changes, and `library` what one input alone does. The change is scaled by
 * the ratio of their slews, since the model cards may be faster or slower than the library's. Pins must be in the same
 * order in both.
 */
export function anchoredPairs(library: GateType, simulated: GateType): ByEdge<PairTable> | undefined {
  const { pairs } = simulated;
  const responsesOf = ({ arcs }: GateType, edge: Edge) =>
    [0, 1].flatMap(
      (pin) => arcs.find((arc) => arc.pin === pin && arc.responses[edge])?.responses[edge] ?? [],
    );
  const given = byEdge((edge) => responsesOf(library, edge));
  if (!pairs || given.some(({ length }) => length < 2)) return undefined;
  return byEdge((edge) => anchored(pairs[edge], given[edge], responsesOf(simulated, edge)));
}

function anchored(table: PairTable, given: Response[], own: Response[]): PairTable {
  const { slews, differences, loads } = table;
  const result: PairTable = { slews, differences, loads, delay: [], slew: [] };
  /** The pin that decides when pin 1 is much the earlier. */
  const early = table.delay[0] === own[0].delay.values[0] ? 0 : 1;
  for (const slew0 of slews)
    for (const slew1 of slews)
      for (const difference of differences)
        for (const load of loads) {
          const pins = difference === 0 ? [0, 1] : [difference < 0 ? early : 1 - early];
          const alone = (responses: Response[], of: keyof Response) =>
            pins.reduce((sum, pin) => sum + lookup(responses[pin][of], pin ? slew1 : slew0, load), 0) /
            pins.length;
          const ratio = alone(given, 'slew') / alone(own, 'slew');
          const at = result.delay.length;
          result.delay.push(alone(given, 'delay') + ratio * (table.delay[at] - alone(own, 'delay')));
          result.slew.push(ratio * table.slew[at]);
        }
  return result;
}
