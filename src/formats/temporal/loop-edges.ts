/** The graph of a loop's body has edges that carry a value to the next pass. They order nothing within one pass. */
import { findCycle } from '../../engine/graph/order';
import type { DotEdge, DotGraph } from '../graph/dot';

const DISTANCES = ['distance', 'dist', 'iteration_distance', 'loop_carried', 'backedge', 'back_edge'];
/** Each cycle takes a search of the whole graph. Those beyond are reported like any cycle. */
const MAX_SEARCHES = 500;

/**
 * Those marked with a distance. If the nodes are instructions, also one edge of each cycle: that into a `phi`, or else into
 * the instruction that comes first, as compilers list them in the program's order.
 */
export function loopCarriedEdges({ nodes, edges }: DotGraph, instructions?: string[]): Set<DotEdge> {
  const isMarked = ({ attributes }: DotEdge) =>
    DISTANCES.some((key) => /^([1-9]\d*|true|yes)$/i.test(attributes.get(key)?.text ?? ''));
  const carried = new Set(edges.filter((edge) => isMarked(edge) || (instructions && edge.from === edge.to)));
  if (!instructions) return carried;
  const indexOf = new Map([...nodes.keys()].map((name, index) => [name, index]));
  const isPhi = (node: number) => Number(instructions[node].endsWith('phi'));
  let arcs = edges
    .filter((edge) => !carried.has(edge))
    .map((edge) => ({ edge, from: indexOf.get(edge.from) ?? 0, to: indexOf.get(edge.to) ?? 0 }));
  for (let search = 0; search < MAX_SEARCHES; search++) {
    const cycle = findCycle(nodes.size, arcs);
    if (cycle.length === 0) break;
    const [head] = cycle.toSorted((a, b) => isPhi(b) - isPhi(a) || a - b);
    const tail = cycle.at(cycle.indexOf(head) - 1);
    for (const { edge, from, to } of arcs) if (from === tail && to === head) carried.add(edge);
    arcs = arcs.filter(({ edge }) => !carried.has(edge));
  }
  return carried;
}
