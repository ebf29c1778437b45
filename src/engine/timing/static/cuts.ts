import type { Netlist } from '../netlist';

/** The exceptions of one list, which just take nets or ends out of the graph, and the count of the others. */
export function simpleCuts({ starts, exceptions }: Netlist): {
  nets: Set<number>;
  ends: Set<number>;
  ignored: number;
} {
  const simple = exceptions.filter(
    ({ from, through, to }) => Number(from !== undefined) + through.length + Number(to !== undefined) === 1,
  );
  return {
    nets: new Set(
      simple.flatMap(({ from, through }) => from?.map((start) => starts[start].net) ?? through.flat()),
    ),
    ends: new Set(simple.flatMap(({ to }) => to ?? [])),
    ignored: exceptions.length - simple.length,
  };
}
