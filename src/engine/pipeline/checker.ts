/** Walks every path against the period in plain code. It shares only the model with the solvers. */
import type { Path, PathGraph, Pipelining } from './graph';

export interface PipelineViolation {
  /** A stage longer than the period, a loop with no flip-flop, or a flip-flop off its edge. */
  kind: 'late' | 'unclocked' | 'outside';
  /** Of the path; for `outside`, of the edge. */
  name: string;
}

export interface CheckedPath {
  name: string;
  flipFlops: number;
  /** The delay in each clock cycle. A loop's first stage is the one that ends at its first flip-flop. */
  stages: number[];
}

export interface PipelineFigures {
  legal: boolean;
  cost: number;
  paths: CheckedPath[];
  violations: PipelineViolation[];
}

/** Rounding error allowed, relative to the period. */
const TOLERANCE = 1e-7;

export function checkPipelining(graph: PathGraph, design: Pipelining): PipelineFigures {
  const violations: PipelineViolation[] = [];
  graph.edges.forEach(({ name, delay }, edge) => {
    const inOrder = design[edge].every(
      (offset, at) => offset >= (design[edge][at - 1] ?? 0) && offset <= delay,
    );
    if (!inOrder) violations.push({ kind: 'outside', name });
  });
  let cost = 0;
  const paths = graph.paths.map((path) => {
    const { name } = path;
    const { flipFlops, stages } = walk(graph, design, path);
    if (path.loop && flipFlops === 0) violations.push({ kind: 'unclocked', name });
    if (stages.some((stage) => stage > graph.period * (1 + TOLERANCE)))
      violations.push({ kind: 'late', name });
    cost += path.weight * flipFlops;
    return { name, flipFlops, stages };
  });
  return { legal: violations.length === 0, cost, paths, violations };
}

function walk(graph: PathGraph, design: Pipelining, path: Path): Omit<CheckedPath, 'name'> {
  const stages: number[] = [];
  let running = 0;
  for (const edge of path.edges) {
    let passed = 0;
    for (const offset of design[edge]) {
      stages.push(running + offset - passed);
      running = 0;
      passed = offset;
    }
    running += graph.edges[edge].delay - passed;
  }
  const flipFlops = stages.length;
  if (path.loop && flipFlops > 0) stages[0] += running;
  else stages.push(running);
  return { flipFlops, stages };
}
