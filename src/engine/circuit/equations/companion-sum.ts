/** Adds companion models up by row and by slot. It holds their storage, side by side in flat arrays. */
import type { Pattern } from '../../sparse/matrix';
import { GROUND } from '../circuit';
import type { Companion } from '../devices/device';

function slotAt({ start, row }: Pattern, wantedRow: number, column: number): number {
  let [low, high] = [start[column], start[column + 1] - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (row[middle] < wantedRow) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** By slot of a pattern. */
export interface Matrices {
  conductance: Float64Array;
  capacitance: Float64Array;
}

/** A copy of some slots. A slot of -1 gives zero. */
export function pick({ conductance, capacitance }: Matrices, slots: Int32Array): Matrices {
  const from = (values: Float64Array) =>
    new Float64Array(slots.length).map((_, at) => (slots[at] < 0 ? 0 : values[slots[at]]));
  return { conductance: from(conductance), capacitance: from(capacitance) };
}

export class CompanionSum implements Matrices {
  /** By row. */
  readonly current: Float64Array;
  readonly charge: Float64Array;
  /** By slot, on top of the linear part. */
  readonly conductance: Float64Array;
  readonly capacitance: Float64Array;
  /** The rows, other than ground, and the slots that any companion adds to, ascending. */
  readonly rows: Int32Array;
  readonly slots: Int32Array;
  /** What the companions hold: by terminal, and by pair of terminals. */
  private readonly ownCurrent: Float64Array;
  private readonly ownCharge: Float64Array;
  private readonly ownConductance: Float64Array;
  private readonly ownCapacitance: Float64Array;
  private readonly rowOfTerminal: Int32Array;
  /** The pairs that are not on ground, and their slots. */
  private readonly pair: Int32Array;
  private readonly slot: Int32Array;
  /** Where each companion begins in `rowOfTerminal`, and in `pair`. */
  private readonly firstTerminal: Int32Array;
  private readonly firstPair: Int32Array;
  /** What the linear part has in `slots`. */
  private readonly base: Matrices;

  /** It takes over the arrays of `linear`, which may be tens of megabytes. */
  constructor(companions: Companion[], pattern: Pattern, linear: Matrices) {
    const pairCount = companions.reduce((total, { terminals, rows }) => total + rows * terminals.length, 0);
    this.rowOfTerminal = Int32Array.from(
      companions.flatMap(({ terminals, rows }) => terminals.slice(0, rows)),
    );
    this.current = new Float64Array(pattern.size + 1);
    this.charge = new Float64Array(pattern.size + 1);
    this.conductance = linear.conductance;
    this.capacitance = linear.capacitance;
    this.ownCurrent = new Float64Array(this.rowOfTerminal.length);
    this.ownCharge = new Float64Array(this.rowOfTerminal.length);
    this.ownConductance = new Float64Array(pairCount);
    this.ownCapacitance = new Float64Array(pairCount);
    this.pair = new Int32Array(pairCount);
    this.slot = new Int32Array(pairCount);
    this.firstTerminal = new Int32Array(companions.length + 1);
    this.firstPair = new Int32Array(companions.length + 1);
    let [terminal, at, kept] = [0, 0, 0];
    companions.forEach((companion, k) => {
      const { terminals, rows } = companion;
      companion.current = this.ownCurrent.subarray(terminal, terminal + rows);
      companion.charge = this.ownCharge.subarray(terminal, terminal + rows);
      companion.conductance = this.ownConductance.subarray(at, at + rows * terminals.length);
      companion.capacitance = this.ownCapacitance.subarray(at, at + rows * terminals.length);
      for (let t = 0; t < rows; t++) {
        for (let u = 0; u < terminals.length; u++, at++) {
          if (terminals[t] === GROUND || terminals[u] === GROUND) continue;
          this.pair[kept] = at;
          this.slot[kept++] = slotAt(pattern, terminals[t] - 1, terminals[u] - 1);
        }
      }
      this.firstTerminal[k + 1] = terminal += rows;
      this.firstPair[k + 1] = kept;
    });
    this.rows = Int32Array.from(new Set(this.rowOfTerminal.filter((row) => row !== GROUND))).sort();
    this.slots = Int32Array.from(new Set(this.slot.subarray(0, kept))).sort();
    this.base = pick(linear, this.slots);
  }

  clear(): void {
    this.current.fill(0);
    this.charge.fill(0);
    const { slots, conductance, capacitance, base } = this;
    for (let k = 0; k < slots.length; k++) {
      conductance[slots[k]] = base.conductance[k];
      capacitance[slots[k]] = base.capacitance[k];
    }
  }

  /** Adds the companions from `first` up to `end`, or with a `sign` of -1 takes them out. */
  add(first: number, end: number, sign: number): void {
    const { rowOfTerminal, current, charge, ownCurrent, ownCharge } = this;
    for (let t = this.firstTerminal[first], stop = this.firstTerminal[end]; t < stop; t++) {
      const row = rowOfTerminal[t];
      current[row] += sign * ownCurrent[t];
      charge[row] += sign * ownCharge[t];
    }
    const { pair, slot, conductance, capacitance, ownConductance, ownCapacitance } = this;
    for (let k = this.firstPair[first], stop = this.firstPair[end]; k < stop; k++) {
      const from = pair[k];
      const to = slot[k];
      conductance[to] += sign * ownConductance[from];
      capacitance[to] += sign * ownCapacitance[from];
    }
  }
}
