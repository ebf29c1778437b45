/** Pieces of the circuit's matrix. Unknowns are numbered as its columns are, without ground. */
import type { Pattern } from '../../sparse/matrix';
import type { Equations, Shunts } from '../equations/equations';

export interface Submatrix {
  pattern: Pattern;
  /** Where each entry lies in the whole matrix. They ascend. */
  slots: Int32Array;
}

/** The indices below `count` that pass. */
export function indicesWhere(count: number, passes: (index: number) => unknown): Int32Array {
  const found = new Int32Array(count);
  let length = 0;
  for (let index = 0; index < count; index++) if (passes(index)) found[length++] = index;
  return found.slice(0, length);
}

/** The rows and columns of `unknowns`, which ascend, less the slots that `keeps` refuses. */
export function submatrix(
  whole: Pattern,
  unknowns: Int32Array,
  keeps?: (slot: number) => boolean,
): Submatrix {
  const local = new Int32Array(whole.size).fill(-1);
  unknowns.forEach((unknown, index) => (local[unknown] = index));
  const start = new Int32Array(unknowns.length + 1);
  const [row, slots]: number[][] = [[], []];
  unknowns.forEach((column, index) => {
    for (let slot = whole.start[column]; slot < whole.start[column + 1]; slot++) {
      if (local[whole.row[slot]] < 0 || keeps?.(slot) === false) continue;
      row.push(local[whole.row[slot]]);
      slots.push(slot);
    }
    start[index + 1] = row.length;
  });
  return {
    pattern: { size: unknowns.length, start, row: Int32Array.from(row) },
    slots: Int32Array.from(slots),
  };
}

/** Summing the companion models in another order changes an entry by less than this share. */
const ROUNDING = 1e-13;

/** Reads chosen entries of a transient's matrix, at a cost that does not depend on the others. */
export class MatrixReader {
  private readonly leakAt: Map<number, number>;

  constructor(
    private readonly equations: Equations,
    leaks: Shunts,
  ) {
    this.leakAt = new Map(leaks.map(({ node, conductance }) => [equations.diagonal[node], conductance]));
  }

  /** True if any of `values` changed. */
  read(slots: Int32Array, reactive: number, values: Float64Array): boolean {
    const { conductance, capacitance } = this.equations.nonlinear.sum;
    const { leakAt } = this;
    const leaky = leakAt.size > 0;
    let changed = false;
    for (let at = 0; at < slots.length; at++) {
      const slot = slots[at];
      let value = conductance[slot] + reactive * capacitance[slot];
      if (leaky) value += leakAt.get(slot) ?? 0;
      if (Math.abs(value - values[at]) <= ROUNDING * Math.abs(values[at])) continue;
      values[at] = value;
      changed = true;
    }
    return changed;
  }
}

/** Some entries of a matrix, as a list. */
export class EntryList {
  readonly row: number[] = [];
  readonly column: number[] = [];
  /** Where each one's value comes from. */
  readonly source: number[] = [];

  add(row: number, column: number, source: number): void {
    this.row.push(row);
    this.column.push(column);
    this.source.push(source);
  }

  /** out -= A x. */
  subtractProduct(values: Float64Array, x: Float64Array, out: Float64Array): void {
    const { row, column } = this;
    for (let at = 0; at < row.length; at++) out[row[at]] -= values[at] * x[column[at]];
  }
}

/** The entries by which the other unknowns act on the rows of `unknowns`. */
export class Border {
  readonly slots: Int32Array;
  readonly values: Float64Array;
  private readonly entries = new EntryList();

  constructor({ size, start, row }: Pattern, unknowns: Int32Array) {
    const place = new Int32Array(size).fill(-1);
    unknowns.forEach((unknown, k) => (place[unknown] = k));
    for (let column = 0; column < size; column++) {
      if (place[column] >= 0) continue;
      for (let at = start[column]; at < start[column + 1]; at++)
        if (place[row[at]] >= 0) this.entries.add(place[row[at]], column, at);
    }
    this.slots = Int32Array.from(this.entries.source);
    this.values = new Float64Array(this.slots.length);
  }

  subtractFrom(local: Float64Array, others: Float64Array): void {
    this.entries.subtractProduct(this.values, others, local);
  }
}

export function gather(from: Float64Array, indices: ArrayLike<number>, out: Float64Array): void {
  for (let at = 0; at < indices.length; at++) out[at] = from[indices[at]];
}

export function scatter(from: Float64Array, indices: Int32Array, out: Float64Array): void {
  for (let at = 0; at < indices.length; at++) out[indices[at]] = from[at];
}
