import { factorDefinite, isSymmetric, solveDefinite } from '../dense/dense-ldl';
import { DenseLu } from '../dense/dense-lu';
import { DenseMatrix } from '../dense/dense-matrix';
import type { Layout } from './layout';
import { applyUpper } from './supernodes';
import { NOISE } from './thresholds';

/** What the tail shares with the sparse factors before it. */
export interface Head {
  layout: Layout;
  width: Int32Array;
  values: Float64Array;
  rowNorm: Float64Array;
  work: Float64Array;
}

/** The steps from `layout.head` on, whose Schur complement is factored as a dense matrix. */
export class DenseTail {
  private readonly matrix: DenseMatrix;
  private readonly lu: DenseLu;
  private readonly tailOfWork: Float64Array;
  private symmetric = false;
  /** Once found so, it is not tried again. */
  private indefinite = false;

  constructor(private readonly head: Head) {
    this.matrix = new DenseMatrix(head.layout.size - head.layout.head);
    this.lu = new DenseLu(this.matrix);
    this.tailOfWork = head.work.subarray(head.layout.head);
  }

  /** The head must be factored. Returns -1, or a step that has no pivot. */
  *factor(entries: Float64Array): Generator<void, number> {
    const { head } = this.head.layout;
    const rowNorm = this.head.rowNorm.subarray(head);
    const unusable = rowNorm.findIndex((norm) => !(norm > 0 && norm < Infinity));
    if (unusable >= 0) return head + unusable;
    const noise = (row: number, column: number) =>
      NOISE * Math.abs(this.entry(entries, head + row, head + column));

    yield* this.assemble(entries);
    this.symmetric = !this.indefinite && isSymmetric(this.matrix);
    if (this.symmetric) {
      if (yield* factorDefinite(this.matrix, noise)) return -1;
      this.symmetric = false;
      this.indefinite = true;
      yield* this.assemble(entries);
    }
    const fault = yield* this.lu.factor(rowNorm, noise);
    return fault < 0 ? -1 : head + fault;
  }

  /** Solves for the tail's unknowns in the work vector, stores them in x, and takes them out of the head's rows. */
  solve(x: Float64Array): void {
    const { layout, values, work } = this.head;
    const { size, head, start, row, columnAt } = layout;
    this.solveAlone(work);
    for (let step = head; step < size; step++) {
      const value = (x[columnAt[step]] = work[step]);
      for (let at = start[step], end = start[step + 1]; at < end; at++) work[row[at]] -= values[at] * value;
    }
  }

  /** Solves for the tail's unknowns in a vector that is numbered by step. */
  solveAlone(x: Float64Array): void {
    const { head } = this.head.layout;
    if (this.symmetric) solveDefinite(this.matrix, x, head);
    else this.lu.solve(x, head);
  }

  private *assemble(entries: Float64Array): Generator<void, void> {
    const { size, head, endsBurst } = this.head.layout;
    for (let step = head; step < size; step++) {
      this.assembleColumn(entries, step);
      if (endsBurst[step]) yield;
    }
  }

  private assembleColumn(entries: Float64Array, step: number): void {
    const { layout, values, width, work } = this.head;
    const { head, start, row, source, stepOf, columnAt } = layout;
    const { data, stride } = this.matrix;
    const from = start[step];
    const to = start[step + 1];
    for (let at = from; at < to; at++) work[row[at]] = 0;
    work.fill(0, head);
    const column = columnAt[step];
    for (let slot = source.start[column], end = source.start[column + 1]; slot < end; slot++)
      work[stepOf[source.row[slot]]] = entries[slot];
    applyUpper(layout, values, width, work, step);
    for (let at = from; at < to; at++) values[at] = work[row[at]];
    data.set(this.tailOfWork, (step - head) * stride);
  }

  /** Of A, by step. */
  private entry(entries: Float64Array, row: number, step: number): number {
    const { source, rowAt, columnAt } = this.head.layout;
    const wanted = rowAt[row];
    const column = columnAt[step];
    for (let slot = source.start[column], end = source.start[column + 1]; slot < end; slot++)
      if (source.row[slot] === wanted) return entries[slot];
    return 0;
  }
}
