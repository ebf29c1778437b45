/** The companion models of all devices, side by side in flat arrays, so that stamping them is one loop. */
import type { PatternBuilder } from '../../sparse/matrix';
import { GROUND } from '../circuit';
import type { Conditions, NonlinearDevice } from '../devices/device';

export class NonlinearPart {
  /** For each terminal. */
  private readonly terminalRow: Int32Array;
  private readonly current: Float64Array;
  private readonly charge: Float64Array;
  /** For each pair of terminals. */
  private readonly conductance: Float64Array;
  private readonly capacitance: Float64Array;
  /** For each pair that is not on ground. */
  private readonly pair: Int32Array;
  private readonly row: Int32Array;
  private readonly column: Int32Array;
  private slot = new Int32Array(0);
  private readonly remembering: NonlinearDevice[];
  private readonly jumping: NonlinearDevice[];

  constructor(readonly devices: NonlinearDevice[]) {
    const companions = devices.map((device) => device.companion);
    const pairCount = companions.reduce((total, { terminals, rows }) => total + rows * terminals.length, 0);
    this.terminalRow = Int32Array.from(companions.flatMap(({ terminals, rows }) => terminals.slice(0, rows)));
    this.current = new Float64Array(this.terminalRow.length);
    this.charge = new Float64Array(this.terminalRow.length);
    this.conductance = new Float64Array(pairCount);
    this.capacitance = new Float64Array(pairCount);
    const [pair, row, column] = [0, 1, 2].map(() => new Int32Array(pairCount));
    let [terminal, at, kept] = [0, 0, 0];
    for (const companion of companions) {
      const { terminals, rows } = companion;
      companion.current = this.current.subarray(terminal, terminal + rows);
      companion.charge = this.charge.subarray(terminal, terminal + rows);
      companion.conductance = this.conductance.subarray(at, at + rows * terminals.length);
      companion.capacitance = this.capacitance.subarray(at, at + rows * terminals.length);
      terminal += rows;
      for (let t = 0; t < rows; t++) {
        for (let u = 0; u < terminals.length; u++, at++) {
          if (terminals[t] === GROUND || terminals[u] === GROUND) continue;
          pair[kept] = at;
          row[kept] = terminals[t];
          column[kept++] = terminals[u];
        }
      }
    }
    [this.pair, this.row, this.column] = [pair, row, column].map((array) => array.subarray(0, kept));
    this.remembering = devices.filter((device) => 'accept' in device);
    this.jumping = devices.filter((device) => 'jumped' in device);
  }

  /** Declares its entries. Call what it returns with the slots of the finished pattern. */
  declare(builder: PatternBuilder): (slotOf: Int32Array) => void {
    const handles = this.row.map((row, k) => builder.entry(row - 1, this.column[k] - 1));
    return (slotOf) => (this.slot = handles.map((handle) => slotOf[handle]));
  }

  /** Evaluates the devices that have moved, and counts them. */
  update(x: Float64Array, conditions: Conditions): number {
    const { devices } = this;
    let count = 0;
    for (let k = 0; k < devices.length; k++) {
      if (!devices[k].moved(x, conditions)) continue;
      devices[k].evaluate(x, conditions);
      count++;
    }
    return count;
  }

  evaluateAll(x: Float64Array, conditions: Conditions): void {
    for (const device of this.devices) device.evaluate(x, conditions);
  }

  accept(x: Float64Array, conditions: Conditions): void {
    for (const device of this.remembering) device.accept?.(x, conditions);
  }

  jumped(conditions: Conditions): boolean {
    return this.jumping.length > 0 && this.jumping.some((device) => device.jumped?.(conditions));
  }

  addToMatrix(values: Float64Array, resistive: number, reactive: number): void {
    const { pair, slot, conductance, capacitance } = this;
    for (let k = 0; k < pair.length; k++) {
      values[slot[k]] += resistive * conductance[pair[k]] + reactive * capacitance[pair[k]];
    }
  }

  addToRhs(rhs: Float64Array, reactive: number): void {
    const { terminalRow, current, charge } = this;
    for (let t = 0; t < terminalRow.length; t++) rhs[terminalRow[t]] -= current[t] + reactive * charge[t];
  }

  addCharges(x: Float64Array, charges: Float64Array): void {
    const { terminalRow, charge, pair, row, column, capacitance } = this;
    for (let t = 0; t < terminalRow.length; t++) charges[terminalRow[t]] += charge[t];
    for (let k = 0; k < pair.length; k++) charges[row[k]] += capacitance[pair[k]] * x[column[k]];
  }
}
