import { cyclesFor, type PathGraph, type Pipelining } from './graph';
import { Scan } from './scan';
import { CLEAR, CUT } from './walker';

/**
 * Blocks are pipelined first, knowing nothing of the wires: whole periods inside, and the remainder split equally
 * between input and output. One that fits in a period gets no flip-flop, unless it touches another block, with no
 * wire between them to take one. The scan then pipelines the wires.
 */
export function wireOnlyPipelining(graph: PathGraph): Pipelining {
  const isBlock = (edge: number) => graph.edges[edge].kind === 'block';
  const touching = new Set(
    graph.paths.flatMap(({ edges, loop }) =>
      edges.flatMap((edge, at) => {
        const next = edges.at(loop ? (at + 1) % edges.length : at + 1);
        return next !== undefined && isBlock(edge) && isBlock(next) ? [edge, next] : [];
      }),
    ),
  );
  const scan = new Scan(graph, isBlock);
  const { state, latest, count, delay } = scan.walker;
  for (const edge of graph.edges.keys()) {
    if (!isBlock(edge)) continue;
    count[edge] = cyclesFor(delay[edge]);
    latest[edge] = 1 - (delay[edge] - (count[edge] - 1)) / 2;
    state[edge] = count[edge] > 1 || touching.has(edge) ? CUT : CLEAR;
  }
  scan.solve();
  return scan.positions();
}
