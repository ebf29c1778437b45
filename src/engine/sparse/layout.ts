import { type Pattern, transpose } from './matrix';
import type { PivotPlan } from './pivot-plan';
import type { PivotSearch } from './pivot-search';

/**
 * Where the entries of P A Q = L U are stored, with rows and columns numbered by step. Column k lies in
 * `start[k] .. start[k + 1]` with ascending rows: U, the pivot at `diagonal[k]`, then L without its unit diagonal.
 */
export interface Layout extends Pattern {
  diagonal: Int32Array;
  /** The row and the column of A at each step. */
  rowAt: Int32Array;
  columnAt: Int32Array;
  /** Where each slot of A goes. */
  placeOf: Int32Array;
  singletons: number;
  /** The multiply-subtract pairs that each column needs. */
  updates: Float64Array;
  /** Multiplications and subtractions in one factorisation. */
  flops: number;
}

export function layOut(pattern: Pattern, plan: PivotPlan, { reach, upper, rowAt }: PivotSearch): Layout {
  const { size } = pattern;
  const start = new Int32Array(size + 1);
  const diagonal = new Int32Array(size);
  const updates = new Float64Array(size);
  const unsorted = new Int32Array(upper.start[size] + size + reach.start[size]);
  let flops = 0;
  for (let step = 0, filled = 0; step < size; step++) {
    for (let at = upper.start[step]; at < upper.start[step + 1]; at++) {
      const earlier = upper.row[at];
      unsorted[filled++] = earlier;
      updates[step] += reach.start[earlier + 1] - reach.start[earlier];
    }
    diagonal[step] = filled;
    unsorted[filled++] = step;
    for (let at = reach.start[step]; at < reach.start[step + 1]; at++)
      unsorted[filled++] = reach.stepOf[reach.row[at]];
    start[step + 1] = filled;
    flops += 2 * updates[step] + filled - diagonal[step];
  }
  const { row } = transpose(transpose({ size, start, row: unsorted }));

  const placeOf = new Int32Array(pattern.start[size]);
  const placeOfRow = new Int32Array(size);
  for (let step = 0; step < size; step++) {
    const column = plan.column[step];
    for (let at = start[step]; at < start[step + 1]; at++) placeOfRow[row[at]] = at;
    for (let slot = pattern.start[column]; slot < pattern.start[column + 1]; slot++) {
      placeOf[slot] = placeOfRow[reach.stepOf[pattern.row[slot]]];
    }
  }
  return {
    size,
    start,
    row,
    diagonal,
    rowAt,
    columnAt: plan.column,
    placeOf,
    singletons: plan.singletons,
    updates,
    flops,
  };
}
