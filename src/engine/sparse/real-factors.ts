import { DenseTail } from './dense-tail';
import type { Layout } from './layout';
import { PackedFactors } from './packed-factors';
import { drain } from './steps';
import { applyLower, applyUpper, supernodeWidths } from './supernodes';
import { NOISE, STORED_PIVOT } from './thresholds';
import { listUpdates, type UpdateList } from './update-list';

const UPDATE_LISTS = new WeakMap<Layout, UpdateList>();
/** Factors with this many sparse entries are packed once they have solved this often, which is what packing costs. */
const PACKING = { entries: 30_000, solves: 8 };

/** The values of L and U on a fixed layout, with each pivot stored as its reciprocal. */
export class RealFactors {
  private readonly layout: Layout;
  private readonly list: UpdateList;
  private readonly width: Int32Array;
  private readonly values: Float64Array;
  private readonly rowNorm: Float64Array;
  private readonly work: Float64Array;
  private readonly tail: DenseTail | undefined;
  private packed: PackedFactors | undefined;
  /** With the values as they stand. */
  private solves = 0;

  constructor(layout: Layout) {
    this.layout = layout;
    this.list = UPDATE_LISTS.get(layout) ?? listUpdates(layout);
    UPDATE_LISTS.set(layout, this.list);
    this.width = supernodeWidths(layout);
    this.values = new Float64Array(layout.row.length);
    this.rowNorm = new Float64Array(layout.size);
    this.work = new Float64Array(layout.size);
    const { width, values, rowNorm, work } = this;
    if (layout.head < layout.size) this.tail = new DenseTail({ layout, width, values, rowNorm, work });
  }

  refactor(matrix: Float64Array): number {
    if (this.tail) return drain(this.refactorInSteps(matrix));
    this.load(matrix);
    return this.eliminate(0, this.layout.size);
  }

  *refactorInSteps(matrix: Float64Array): Generator<void, number> {
    const { head, endsBurst } = this.layout;
    this.load(matrix);
    for (let from = 0, to = 0; from < head; from = to) {
      if (from > 0) yield;
      to = Math.min(endsBurst.indexOf(1, from) + 1 || head, head);
      const fault = this.eliminate(from, to);
      if (fault >= 0) return fault;
    }
    return this.tail ? yield* this.tail.factor(matrix) : -1;
  }

  private load(matrix: Float64Array): void {
    const { values, rowNorm } = this;
    const { row, placeOf } = this.layout;
    this.solves = 0;
    values.fill(0);
    rowNorm.fill(0);
    if (this.tail) return this.loadHead(matrix);
    for (let slot = 0; slot < placeOf.length; slot++) {
      const place = placeOf[slot];
      const value = matrix[slot];
      values[place] = value;
      rowNorm[row[place]] += Math.abs(value);
    }
  }

  /** The tail's columns count towards the norms, but it reads their values itself. */
  private loadHead(matrix: Float64Array): void {
    const { values, rowNorm } = this;
    const { size, head, source, columnAt, stepOf, placeOf } = this.layout;
    const { start, row } = source;
    for (let step = 0; step < size; step++) {
      for (let slot = start[columnAt[step]], end = start[columnAt[step] + 1]; slot < end; slot++) {
        if (step < head) values[placeOf[slot]] = matrix[slot];
        rowNorm[stepOf[row[slot]]] += Math.abs(matrix[slot]);
      }
    }
  }

  private eliminate(from: number, to: number): number {
    const { values, rowNorm } = this;
    const { start, row, diagonal, singletons } = this.layout;
    const { listed, end, places } = this.list;
    for (let step = from, next = from > 0 ? end[from - 1] : 0; step < to; step++) {
      const pivotAt = diagonal[step];
      const noise = NOISE * Math.abs(values[pivotAt]);
      if (listed[step]) {
        for (const last = end[step]; next < last; next += 3) {
          values[places[next]] -= values[places[next + 1]] * values[places[next + 2]];
        }
      } else this.updateInWork(step);

      const pivot = Math.abs(values[pivotAt]);
      const inverse = 1 / values[pivotAt];
      const norm = rowNorm[step];
      if (!(pivot > noise && pivot + norm + Math.abs(inverse) < Infinity)) return step;
      values[pivotAt] = inverse;
      const limit = step < singletons ? 0 : STORED_PIVOT * norm;
      for (let at = pivotAt + 1, last = start[step + 1]; at < last; at++) {
        const multiplier = values[at] * inverse;
        values[at] = multiplier;
        if (!(Math.abs(multiplier) * limit <= rowNorm[row[at]])) return step;
      }
    }
    return -1;
  }

  solve(rhs: Float64Array): void {
    if (++this.solves === PACKING.solves && this.values.length >= PACKING.entries)
      (this.packed ??= PackedFactors.create(this.layout))?.load(this.values);
    if (this.packed && this.solves >= PACKING.solves) this.packed.solve(rhs, this.tail);
    else this.solveInPlace(rhs);
  }

  private solveInPlace(rhs: Float64Array): void {
    const { layout, values, width, work } = this;
    const { size, head, start, row, diagonal, rowAt, columnAt } = layout;
    for (let step = 0; step < size; step++) work[step] = rhs[rowAt[step]];
    for (let step = 0; step < head;) {
      // Most columns are too short to repay a call.
      if (width[step] >= 4) step += applyLower(layout, values, work, step, 4);
      else {
        const x = work[step];
        for (let at = diagonal[step] + 1, end = start[step + 1]; at < end; at++)
          work[row[at]] -= values[at] * x;
        step++;
      }
    }
    this.tail?.solve(rhs);
    for (let step = head - 1; step >= 0; step--) {
      const pivotAt = diagonal[step];
      const x = work[step] * values[pivotAt];
      rhs[columnAt[step]] = x;
      for (let at = start[step]; at < pivotAt; at++) work[row[at]] -= values[at] * x;
    }
  }

  private updateInWork(step: number): void {
    const { layout, values, width, work } = this;
    const { start, row } = layout;
    const from = start[step];
    const to = start[step + 1];
    for (let at = from; at < to; at++) work[row[at]] = values[at];
    applyUpper(layout, values, width, work, step);
    for (let at = from; at < to; at++) values[at] = work[row[at]];
  }
}
