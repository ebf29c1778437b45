/** The charges q = C x, row by row, without the entries that are always zero. */
import type { Pattern } from '../../sparse/matrix';
import type { CompanionSum } from './companion-sum';

/** A row with this many entries is a densely coupled inductor's. */
const DENSE_ROW = 64;

/** Some entries of a matrix by rows. Rows and columns count ground, as vectors do. */
class Rows {
  readonly start: Int32Array;
  readonly column: Int32Array;
  readonly slot: Int32Array;

  constructor({ size, start, row }: Pattern, keeps: (slot: number) => boolean) {
    const first = (this.start = new Int32Array(size + 2));
    for (let slot = 0; slot < row.length; slot++) if (keeps(slot)) first[row[slot] + 2]++;
    for (let k = 0; k <= size; k++) first[k + 1] += first[k];
    this.column = new Int32Array(first[size + 1]);
    this.slot = new Int32Array(first[size + 1]);
    const next = first.slice(1);
    for (let column = 0; column < size; column++) {
      for (let slot = start[column]; slot < start[column + 1]; slot++) {
        if (!keeps(slot)) continue;
        this.column[next[row[slot]]] = column + 1;
        this.slot[next[row[slot]]++] = slot;
      }
    }
  }

  /** out = offset + A x. */
  multiply(values: Float64Array, x: Float64Array, offset: Float64Array, out: Float64Array): void {
    const { start, column, slot } = this;
    for (let k = 0, at = 0; k < out.length; k++) {
      let total = offset[k];
      for (const end = start[k + 1]; at < end; at++) total += values[slot[at]] * x[column[at]];
      out[k] = total;
    }
  }
}

export class ChargeRows {
  private readonly sparse: Rows;
  private readonly dense: number[] = [];
  /** The conductances of the dense rows. */
  private readonly drops: Rows;

  constructor(
    pattern: Pattern,
    private readonly sum: CompanionSum,
    isCurrent: (unknown: number) => boolean,
  ) {
    const { size, row } = pattern;
    const { conductance, capacitance } = sum;
    const varies = new Uint8Array(row.length);
    const counts = new Int32Array(size);
    for (let slot = 0; slot < row.length; slot++) if (capacitance[slot] !== 0) counts[row[slot]]++;
    for (const slot of sum.slots) [varies[slot], counts[row[slot]]] = [1, 0];
    const dense = counts.map((count, k) => +(count >= DENSE_ROW && isCurrent(k + 1)));
    dense.forEach((is, k) => is && this.dense.push(k + 1));
    this.sparse = new Rows(
      pattern,
      (slot) => !dense[row[slot]] && (capacitance[slot] !== 0 || varies[slot] === 1),
    );
    this.drops = new Rows(pattern, (slot) => dense[row[slot]] === 1 && conductance[slot] !== 0);
  }

  /** x must solve G x + reactive × q = rhs. That gives the flux of a dense row from just two entries of G. */
  atSolution(x: Float64Array, reactive: number, rhs: Float64Array, charges: Float64Array): void {
    const { conductance, capacitance, charge } = this.sum;
    const { start, column, slot } = this.drops;
    this.sparse.multiply(capacitance, x, charge, charges);
    for (const k of this.dense) {
      let rest = rhs[k];
      for (let at = start[k]; at < start[k + 1]; at++) rest -= conductance[slot[at]] * x[column[at]];
      charges[k] = rest / reactive;
    }
  }
}
