import { invert } from './arrays';
import { type Pattern, transpose } from './matrix';
import type { PivotPlan } from './pivot-plan';
import type { PivotSearch } from './pivot-search';
import { BURST } from './steps';

/**
 * Where the entries of P A Q = L U are stored, with rows and columns numbered by step. Column k lies in
 * `start[k] .. start[k + 1]` with ascending rows: U, the pivot at `diagonal[k]`, then L without its unit diagonal.
 */
export interface Layout extends Pattern {
  /** The steps from this one on are the dense tail. Their columns hold only the rows before it. */
  head: number;
  diagonal: Int32Array;
  /** The row and the column of A at each step. */
  rowAt: Int32Array;
  columnAt: Int32Array;
  /** The step of each row of A. */
  stepOf: Int32Array;
  /** The pattern of A. */
  source: Pattern;
  /** Where each slot of A goes, if its column is in the head. */
  placeOf: Int32Array;
  singletons: number;
  /** The multiply-subtract pairs that each column needs from the head. */
  updates: Float64Array;
  /** The steps after which a factorisation yields. */
  endsBurst: Uint8Array;
  /** Multiplications and subtractions in one factorisation. */
  flops: number;
}

export function* layOut(pattern: Pattern, plan: PivotPlan, search: PivotSearch): Generator<void, Layout> {
  const { size } = pattern;
  const { head, rowAt } = search;
  const stepOf = invert(rowAt);
  const { unsorted, ...columns } = joinTriangles(search, stepOf);
  yield;
  const byRow = transpose({ size, start: columns.start, row: unsorted });
  yield;
  const { row } = transpose(byRow);
  yield;
  const placeOf = placeSlots(
    pattern,
    { size, start: columns.start, row },
    plan.column.subarray(0, head),
    stepOf,
  );
  yield;
  const { singletons, column: columnAt } = plan;
  return { ...columns, size, head, row, rowAt, columnAt, stepOf, source: pattern, placeOf, singletons };
}

function joinTriangles({ reach, upper, head }: PivotSearch, stepOf: Int32Array) {
  const { size } = upper;
  const start = new Int32Array(size + 1);
  const diagonal = new Int32Array(size);
  const updates = new Float64Array(size);
  const endsBurst = new Uint8Array(size);
  const unsorted = new Int32Array(upper.start[size] + head + reach.start[head]);
  let flops = 0;
  for (let step = 0, filled = 0, burst = 0; step < size; step++) {
    for (let at = upper.start[step]; at < upper.start[step + 1]; at++) {
      const earlier = upper.row[at];
      unsorted[filled++] = earlier;
      updates[step] += reach.start[earlier + 1] - reach.start[earlier];
    }
    diagonal[step] = filled;
    const left = size - step;
    if (step < head) {
      unsorted[filled++] = step;
      for (let at = reach.start[step]; at < reach.start[step + 1]; at++)
        unsorted[filled++] = stepOf[reach.row[at]];
    } else flops += 2 * (left - 1) ** 2 + left;
    start[step + 1] = filled;
    flops += 2 * updates[step] + filled - diagonal[step];
    burst += updates[step] + filled - start[step] + (step < head ? 0 : size - head);
    if (burst > BURST) [endsBurst[step], burst] = [1, 0];
  }
  return { start, diagonal, updates, endsBurst, unsorted, flops };
}

function placeSlots(
  source: Pattern,
  { size, start, row }: Pattern,
  columns: Int32Array,
  stepOf: Int32Array,
): Int32Array {
  // Currents are numbered last, so a block of mutual inductances takes no room here.
  const placeOf = new Int32Array(columns.reduce((end, column) => Math.max(end, source.start[column + 1]), 0));
  const placeOfRow = new Int32Array(size);
  for (let step = 0; step < columns.length; step++) {
    const column = columns[step];
    for (let at = start[step]; at < start[step + 1]; at++) placeOfRow[row[at]] = at;
    for (let slot = source.start[column]; slot < source.start[column + 1]; slot++)
      placeOf[slot] = placeOfRow[stepOf[source.row[slot]]];
  }
  return placeOf;
}
