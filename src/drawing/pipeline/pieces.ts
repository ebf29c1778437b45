/** A path, cut into its clock cycles. */
import { cyclesFor, type Path, type PathGraph, type Pipelining } from '../../engine/pipeline/graph';

/** A stretch of an edge within one clock cycle. Times are in periods from the path's start. */
export interface Piece {
  edge: number;
  start: number;
  length: number;
}

/** As the ideal bound has it: with no slack before its end. */
export function packed(graph: PathGraph, path: Path): { pieces: Piece[]; cycles: number } {
  let end = 0;
  const pieces: Piece[] = [];
  for (const edge of path.edges) {
    let start = end;
    end += graph.edges[edge].delay / graph.period;
    for (; start < end; start = Math.floor(start) + 1)
      pieces.push({ edge, start, length: Math.min(end, Math.floor(start) + 1) - start });
  }
  return { pieces, cycles: cyclesFor(end) };
}

export function cutAtFlipFlops(
  graph: PathGraph,
  design: Pipelining,
  path: Path,
): { pieces: Piece[]; cycles: number } {
  const stages: Omit<Piece, 'start'>[][] = [[]];
  for (const edge of path.edges) {
    const cuts = [0, ...design[edge], graph.edges[edge].delay];
    for (let at = 1; at < cuts.length; at++) {
      if (at > 1) stages.push([]);
      stages[stages.length - 1].push({ edge, length: (cuts[at] - cuts[at - 1]) / graph.period });
    }
  }
  // What follows a loop's last flip-flop shares a cycle with what precedes its first.
  if (path.loop && stages.length > 1) stages[0].unshift(...(stages.pop() ?? []));
  const pieces = stages.flatMap((stage, cycle) => {
    let end = cycle;
    return stage.map(({ edge, length }) => ({ edge, length, start: (end += length) - length }));
  });
  return { pieces, cycles: stages.length };
}
