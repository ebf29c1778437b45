/** Blocks and wires alike are edges with a delay; the paths that matter to performance run through them. */
import { sum } from '../numeric';

export interface Edge {
  name: string;
  kind: 'block' | 'wire';
  delay: number;
}

export interface Path {
  name: string;
  weight: number;
  /** An open path has uncounted registers at both ends; a loop has only what is inserted. */
  loop: boolean;
  edges: number[];
}

export interface PathGraph {
  /** The delay that fits between two flip-flops. */
  period: number;
  edges: Edge[];
  paths: Path[];
}

/** For each edge, the delays from its start to its flip-flops, ascending. */
export type Pipelining = number[][];

/** Rounding error allowed in a stage, in periods: 0.1 + 0.2 + 0.7 must fit in one. */
export const ROUNDING = 1e-9;

/** The whole cycles that a delay, in periods, takes up: at least one. */
export function cyclesFor(periods: number): number {
  return periods <= 1 ? 1 : Math.ceil(periods - ROUNDING);
}

export function delayOf({ edges }: PathGraph, path: Path): number {
  return sum(path.edges.map((edge) => edges[edge].delay));
}

/** The flip-flops each path would need if it shared nothing. No design has fewer. */
export function idealFlipFlops(graph: PathGraph): number[] {
  return graph.paths.map((path) => cyclesFor(delayOf(graph, path) / graph.period) - (path.loop ? 0 : 1));
}

export function flipFlopsPerPath({ paths }: PathGraph, design: Pipelining): number[] {
  return paths.map((path) => sum(path.edges.map((edge) => design[edge].length)));
}

export function costOf({ paths }: PathGraph, flipFlops: number[]): number {
  return sum(paths.map(({ weight }, path) => weight * flipFlops[path]));
}

/** For each edge, the paths through it; one that passes twice is listed twice. */
export function visitsOf({ edges, paths }: PathGraph): number[][] {
  const visits = edges.map((): number[] => []);
  paths.forEach((path, index) => path.edges.forEach((edge) => visits[edge].push(index)));
  return visits;
}

/** A period apart from `first` on, and none beyond the edge's end. */
export function spacedOffsets(first: number, count: number, delay: number, period: number): number[] {
  return Array.from({ length: count }, (_, index) => Math.max(0, Math.min(delay, first + index * period)));
}

/** The edges in topological order, once a depth-first search has cut every loop at its back edge. */
export function scanOrder({ edges, paths }: PathGraph): number[] {
  const successors = edges.map((): number[] => []);
  for (const path of paths) path.edges.slice(1).forEach((edge, at) => successors[path.edges[at]].push(edge));
  const seen = new Set<number>();
  const finished: number[] = [];
  function visit(edge: number): void {
    if (seen.has(edge)) return;
    seen.add(edge);
    for (const next of successors[edge].toReversed()) visit(next);
    finished.push(edge);
  }
  for (const path of paths.toReversed()) visit(path.edges[0]);
  return finished.reverse();
}
