/** The constant matrices G and C of G x + d(C x)/dt, as a list of entries. */
import { withRoom } from '../../sparse/arrays';
import { type Element, GROUND } from '../circuit';
import type { FullSettings } from '../settings';

export function conductanceOf(
  resistor: Extract<Element, { kind: 'resistor' }>,
  settings: FullSettings,
): number {
  const warming = settings.temp - settings.tnom;
  const ohms = resistor.resistance * (1 + warming * (resistor.tc1 + warming * resistor.tc2));
  return 1 / (ohms || SHORT_OHMS);
}

/** What a resistor of zero ohms is taken to be. */
export const SHORT_OHMS = 1e-3;

export class LinearPart {
  count = 0;
  /** As the matrix numbers them, without ground. */
  rows: Int32Array;
  columns: Int32Array;
  conductance: Float64Array;
  capacitance: Float64Array;

  /** It grows past `expected` entries if it must. */
  constructor(expected: number) {
    this.rows = new Int32Array(expected);
    this.columns = new Int32Array(expected);
    this.conductance = new Float64Array(expected);
    this.capacitance = new Float64Array(expected);
  }

  add(row: number, column: number, conductance: number, capacitance: number): void {
    if (row === GROUND || column === GROUND) return;
    const at = this.count++;
    if (at === this.rows.length) {
      this.rows = withRoom(this.rows, this.count);
      this.columns = withRoom(this.columns, this.count);
      this.conductance = withRoom(this.conductance, this.count);
      this.capacitance = withRoom(this.capacitance, this.count);
    }
    this.rows[at] = row - 1;
    this.columns[at] = column - 1;
    this.conductance[at] = conductance;
    this.capacitance[at] = capacitance;
  }

  /** A current from one node to another that follows x[plus] - x[minus]. */
  transfer(
    from: number,
    to: number,
    plus: number,
    minus: number,
    conductance: number,
    capacitance = 0,
  ): void {
    this.add(from, plus, conductance, capacitance);
    this.add(from, minus, -conductance, -capacitance);
    this.add(to, plus, -conductance, -capacitance);
    this.add(to, minus, conductance, capacitance);
  }

  between(a: number, b: number, conductance: number, capacitance = 0): void {
    this.transfer(a, b, a, b, conductance, capacitance);
  }

  /** The unknown `branch` flows from a to b, and its row begins x[a] - x[b]. */
  branch(a: number, b: number, branch: number): void {
    this.transfer(a, b, branch, GROUND, 1);
    this.transfer(branch, GROUND, a, b, 1);
  }
}
