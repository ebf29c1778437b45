/**
 * The pipelining problem as a mixed integer linear programme, with times in periods. Edge e has delay d and n
 * flip-flops; a path enters it at a and leaves at a', both between 0 and 1.
 *
 *   a' ≥ a + d − n                 the paper's constraint 4, which wraps round a loop
 *
 * That alone lets each path put a shared flip-flop somewhere else. So a shared edge also has y = min(n, 1), and
 * one latest arrival g for all its paths, which fixes its first flip-flop at 1 − g:
 *
 *   g ≥ a,   a' ≥ g + d − n − (1 − y)
 */
import type { ModelData } from 'highs';
import { cyclesFor, idealFlipFlops, visitsOf, type PathGraph } from './graph';
import { sum } from '../numeric';

type Term = [column: number, factor: number];

/** Column e is the number of flip-flops on edge e. The objective is the cost over `costUnit`. */
export function programmeFor(graph: PathGraph, costUnit: number): ModelData {
  const programme = new Programme();
  const visits = visitsOf(graph);
  const delays = graph.edges.map(({ delay }) => delay / graph.period);
  const most = delays.map((delay, edge) => (visits[edge].length > 0 ? cyclesFor(delay) + 1 : 0));
  visits.forEach((paths, edge) =>
    programme.column(most[edge], true, sum(paths.map((path) => graph.paths[path].weight)) / costUnit),
  );
  const shared = visits.map(({ length }, edge) => {
    if (length < 2) return undefined;
    const cut = programme.column(1, true);
    programme.atLeast(0, [edge, 1], [cut, -1]);
    programme.atLeast(0, [cut, most[edge]], [edge, -1]);
    return { cut, latest: programme.column(1, false) };
  });

  const ideal = idealFlipFlops(graph);
  graph.paths.forEach(({ edges, loop }, path) => {
    const arrivals = edges.map(() => programme.column(1, false));
    arrivals.push(loop ? arrivals[0] : programme.column(1, false));
    edges.forEach((edge, at) => {
      const [enters, leaves] = [arrivals[at], arrivals[at + 1]];
      programme.atLeast(delays[edge], [leaves, 1], [enters, -1], [edge, 1]);
      const common = shared[edge];
      if (!common) return;
      programme.atLeast(0, [common.latest, 1], [enters, -1]);
      programme.atLeast(delays[edge] - 1, [leaves, 1], [common.latest, -1], [edge, 1], [common.cut, -1]);
    });
    // Gives a loop its one flip-flop, and starts the search at the ideal bound.
    programme.atLeast(ideal[path], ...edges.map((edge): Term => [edge, 1]));
  });
  return programme.data();
}

class Programme {
  private readonly columns: { upper: number; whole: boolean; cost: number }[] = [];
  private readonly rows: { lower: number; terms: Term[] }[] = [];

  column(upper: number, whole: boolean, cost = 0): number {
    return this.columns.push({ upper, whole, cost }) - 1;
  }

  atLeast(lower: number, ...terms: Term[]): void {
    const merged = new Map<number, number>();
    for (const [column, factor] of terms) merged.set(column, (merged.get(column) ?? 0) + factor);
    this.rows.push({ lower, terms: [...merged].filter(([, factor]) => factor !== 0) });
  }

  data(): ModelData {
    const { columns, rows } = this;
    const size = { numCols: columns.length, numRows: rows.length };
    const terms = rows.flatMap((row) => row.terms);
    const starts = [0];
    rows.forEach((row, at) => starts.push(starts[at] + row.terms.length));
    return {
      ...size,
      colCost: columns.map(({ cost }) => cost),
      colLower: columns.map(() => 0),
      colUpper: columns.map(({ upper }) => upper),
      integrality: Int32Array.from(columns, ({ whole }) => Number(whole)),
      rowLower: rows.map(({ lower }) => lower),
      rowUpper: rows.map(() => Infinity),
      matrix: {
        ...size,
        format: 'csr',
        starts,
        indices: terms.map(([column]) => column),
        values: terms.map(([, factor]) => factor),
      },
    };
  }
}
