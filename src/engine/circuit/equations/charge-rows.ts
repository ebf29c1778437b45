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
}

export class ChargeRows {
  /** The capacitances that never change, as a list: most rows have too few to repay a loop of their own. */
  private readonly fixed: { row: Int32Array; column: Int32Array; value: Float64Array };
  private readonly varying: Rows;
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
    const fixed = new Rows(pattern, (slot) => !dense[row[slot]] && capacitance[slot] !== 0 && !varies[slot]);
    this.fixed = {
      row: fixed.slot.map((slot) => row[slot] + 1),
      column: fixed.column,
      value: new Float64Array(fixed.slot.length).map((_, at) => capacitance[fixed.slot[at]]),
    };
    this.varying = new Rows(pattern, (slot) => !dense[row[slot]] && varies[slot] === 1);
    this.drops = new Rows(pattern, (slot) => dense[row[slot]] === 1 && conductance[slot] !== 0);
  }

  /** x must solve G x + reactive × q = rhs. That gives the flux of a dense row from just two entries of G. */
  atSolution(x: Float64Array, reactive: number, rhs: Float64Array, charges: Float64Array): void {
    const { conductance } = this.sum;
    const { start, column, slot } = this.drops;
    charges.fill(0);
    this.addFixed(x, charges);
    this.addVarying(x, charges);
    for (const k of this.dense) {
      let rest = rhs[k];
      for (let at = start[k]; at < start[k + 1]; at++) rest -= conductance[slot[at]] * x[column[at]];
      charges[k] = rest / reactive;
    }
  }

  private addFixed(x: Float64Array, charges: Float64Array): void {
    const { row, column, value } = this.fixed;
    for (let at = 0; at < row.length; at++) charges[row[at]] += value[at] * x[column[at]];
  }

  private addVarying(x: Float64Array, charges: Float64Array): void {
    const { rows, capacitance, charge } = this.sum;
    const { start, column, slot } = this.varying;
    for (let k = 0; k < rows.length; k++) {
      const row = rows[k];
      let total = charges[row] + charge[row];
      for (let at = start[row], end = start[row + 1]; at < end; at++)
        total += capacitance[slot[at]] * x[column[at]];
      charges[row] = total;
    }
  }
}
