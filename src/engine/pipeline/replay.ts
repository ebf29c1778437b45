/** A design told as the paper's Table 1 tells it: edge by edge in scan order, with each path's slack. */
import { cyclesFor, delayOf, scanOrder, type PathGraph, type Pipelining } from './graph';

export interface ScanRow {
  edge: number;
  path: number;
  /** The delay since the last flip-flop, at the edge's start. */
  arrival: number;
  /** What the edge's flip-flops leave unused of their cycles (equation 6). */
  extraSlack: number;
  /** What the path can still waste after this edge without a further cycle (equation 5). */
  idealSlack: number;
  extraCycles: number;
}

/** A loop is told from just after its first flip-flop, and so comes to that flip-flop's edge last. */
export function replayScan(graph: PathGraph, design: Pipelining): ScanRow[] {
  const { period } = graph;
  const ranks = new Map(scanOrder(graph).map((edge, rank) => [edge, rank]));
  const rows = graph.paths.flatMap((walked, path) => {
    const start = walked.loop ? walked.edges.findIndex((edge) => design[edge].length > 0) + 1 : 0;
    const edges = [...walked.edges.slice(start), ...walked.edges.slice(0, start)];
    const source = walked.edges[start - 1];
    let arrival = start > 0 ? graph.edges[source].delay - Math.max(...design[source]) : 0;
    let used = delayOf(graph, walked);
    let cycles = cyclesFor(used / period);
    let begun = walked.loop ? 0 : 1;
    let rank = 0;
    return edges.map((edge) => {
      const offsets = design[edge];
      const last = offsets.at(-1);
      const extraSlack = last === undefined ? 0 : offsets.length * period - arrival - last;
      const before = { arrival, cycles };
      used += extraSlack;
      arrival = graph.edges[edge].delay + (last === undefined ? arrival : -last);
      rank = Math.max(rank, ranks.get(edge) ?? 0);
      // A flip-flop at the very end of a path begins a cycle that holds no delay.
      begun += offsets.length;
      cycles = Math.max(begun, cyclesFor(used / period));
      const idealSlack = cycles * period - used;
      return {
        rank,
        edge,
        path,
        arrival: before.arrival,
        extraSlack,
        idealSlack,
        extraCycles: cycles - before.cycles,
      };
    });
  });
  return rows.sort((a, b) => a.rank - b.rank);
}
