import type { Arc, Response, Table } from '../cells';
import type { Netlist } from '../netlist';

const constant = (value: number): Table => ({ rows: [0], columns: [0], values: [value] });
const ONE_GATE: Response = { delay: constant(1), slew: constant(0) };

/** Every gate takes 1, every start switches at 0, and nothing is required. */
export function withUnitDelay(netlist: Netlist): Netlist {
  const unit = (arc: Arc): Arc => ({
    ...arc,
    responses: [arc.responses[0] && ONE_GATE, arc.responses[1] && ONE_GATE],
  });
  return {
    ...netlist,
    types: netlist.types.map((type) => ({ ...type, pairs: undefined, arcs: type.arcs.map(unit) })),
    starts: netlist.starts.map((start) => ({ ...start, arrival: [0, 0], slew: [0, 0] })),
    ends: netlist.ends.map(({ net, name }) => ({ net, name, required: [Infinity, Infinity] })),
  };
}
