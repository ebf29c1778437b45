/** The gates that a transistor-level replay of a pattern pair needs. */
import type { Simulation } from '../formal/findings';
import type { Netlist } from '../netlist';

/** Up to this many gates, a circuit is replayed whole. */
const WHOLE = 50;
/** The region stops growing here, though it always holds the witnessed path. */
export const MOST_GATES = 1000;

/**
 * Going back from the witnessed path, nearest first: every gate whose output moves, or might glitch because several
 * of its inputs do.
 */
export function replayRegion(
  netlist: Netlist,
  simulation: Simulation,
): { gates: number[]; complete: boolean } {
  const { driver, firstInput, inputs, gateOutput } = netlist;
  if (gateOutput.length <= WHOLE) return { gates: [...gateOutput.keys()], complete: true };
  const inputsOf = (gate: number) => inputs.subarray(firstInput[gate], firstInput[gate + 1]);
  const moves = (net: number) => simulation.transitionsOf(net).length > 0;
  const region = new Set(simulation.hops.map(({ net }) => driver[net]).filter((gate) => gate >= 0));
  let complete = true;
  for (const gate of region)
    for (const net of inputsOf(gate)) {
      const source = driver[net];
      if (source < 0 || region.has(source)) continue;
      if (!moves(net) && inputsOf(source).filter(moves).length < 2) continue;
      if (region.size < MOST_GATES) region.add(source);
      else complete = false;
    }
  return { gates: [...region].sort((a, b) => a - b), complete };
}
