import { withRoom } from './arrays';
import type { Pattern } from './matrix';

/**
 * The graph of L while it grows. The entries of the next column of the factors are the rows that its entries
 * in A reach through this graph (Gilbert and Peierls). Rows keep their numbers in A.
 */
export class Reach {
  /** Column k of L is `row[start[k] .. start[k + 1])`. */
  readonly start: Int32Array;
  row: Int32Array;
  /** The step at which each row became a pivot, or -1. */
  readonly stepOf: Int32Array;
  /** The earlier steps that update the column, each listed after the steps that depend on it. */
  readonly updates: Int32Array;
  updateCount = 0;
  /** The reached rows that are not yet pivots. */
  readonly candidates: Int32Array;
  candidateCount = 0;
  /** The edges that the last search followed. */
  visits = 0;
  /** Each column's rows again, of which the search needs only those before `edgesEnd`. */
  private edges: Int32Array;
  private readonly edgesEnd: Int32Array;
  private readonly pruned: Uint8Array;
  private readonly seenAt: Int32Array;
  private readonly path: Int32Array;
  private readonly resumeAt: Int32Array;

  constructor({ size, start }: Pattern) {
    this.start = new Int32Array(size + 1);
    this.row = new Int32Array(start[size]);
    this.edges = new Int32Array(start[size]);
    this.stepOf = new Int32Array(size).fill(-1);
    this.updates = new Int32Array(size);
    this.candidates = new Int32Array(size);
    this.edgesEnd = new Int32Array(size);
    this.pruned = new Uint8Array(size);
    this.seenAt = new Int32Array(size).fill(-1);
    this.path = new Int32Array(size);
    this.resumeAt = new Int32Array(size);
  }

  search(pattern: Pattern, column: number): void {
    const { start, edges, edgesEnd, stepOf, seenAt, path, resumeAt, updates, candidates } = this;
    let updateCount = 0;
    let candidateCount = 0;
    let visits = 0;
    for (let entry = pattern.start[column]; entry < pattern.start[column + 1]; entry++) {
      let depth = -1;
      let row = pattern.row[entry];
      for (; ; visits++) {
        if (seenAt[row] !== column) {
          seenAt[row] = column;
          if (stepOf[row] < 0) candidates[candidateCount++] = row;
          else {
            path[++depth] = stepOf[row];
            resumeAt[depth] = start[stepOf[row]];
          }
        }
        while (depth >= 0 && resumeAt[depth] === edgesEnd[path[depth]])
          updates[updateCount++] = path[depth--];
        if (depth < 0) break;
        row = edges[resumeAt[depth]++];
      }
    }
    this.visits = visits;
    this.updateCount = updateCount;
    this.candidateCount = candidateCount;
  }

  /** Makes the other candidates the next column of L. */
  append(step: number, pivotRow: number): void {
    const { start, candidates, candidateCount } = this;
    let end = start[step];
    const row = (this.row = withRoom(this.row, end + candidateCount));
    const edges = (this.edges = withRoom(this.edges, end + candidateCount));
    for (let at = 0; at < candidateCount; at++) {
      if (candidates[at] === pivotRow) continue;
      row[end] = edges[end] = candidates[at];
      end++;
    }
    start[step + 1] = this.edgesEnd[step] = end;
    this.stepOf[pivotRow] = step;
    for (let at = 0; at < this.updateCount; at++) {
      if (!this.pruned[this.updates[at]]) this.prune(this.updates[at], pivotRow);
    }
  }

  /** From here on only `updates` is wanted, so the edges to rows that are no pivots can go. */
  close(steps: number): void {
    for (let step = 0; step < steps; step++) this.keepPivotRows(step);
  }

  /** An updating column that holds the new pivot row reaches its later rows through it (Eisenstat and Liu). */
  private prune(step: number, pivotRow: number): void {
    const { edges } = this;
    const to = this.edgesEnd[step];
    let found = this.start[step];
    while (found < to && edges[found] !== pivotRow) found++;
    if (found < to) this.keepPivotRows(step);
  }

  private keepPivotRows(step: number): void {
    const { edges, stepOf } = this;
    let kept = this.start[step];
    for (let at = kept, to = this.edgesEnd[step]; at < to; at++)
      if (stepOf[edges[at]] >= 0) edges[kept++] = edges[at];
    this.edgesEnd[step] = kept;
    this.pruned[step] = 1;
  }
}
