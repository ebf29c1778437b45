/**
 * Modified nodal analysis: f(x) + dq(x)/dt = b(t), with a row for each node and for each branch current.
 * Vectors keep index 0 for ground, so that no stamp needs a test for it. The matrix leaves it out.
 */
import { type Pattern, PatternBuilder } from '../../sparse/matrix';
import type { Circuit } from '../circuit';
import { Conditions } from '../devices/device';
import { type FullSettings, withDefaults } from '../settings';
import { floatingGroups } from '../topology';
import { Assembly } from './assembly';
import { NonlinearPart } from './nonlinear-part';
import type { Sources } from './sources';
import type { Unknowns } from './unknowns';

/** A leak any smaller than this share of a node's conductance would be lost in rounding. */
const LEAST_LEAK = 1e-12;

export class Equations {
  readonly settings: FullSettings;
  readonly conditions: Conditions;
  readonly unknowns: Unknowns;
  readonly sources: Sources;
  readonly nonlinear: NonlinearPart;
  readonly pattern: Pattern;
  /** The linear part, by slot of the pattern. */
  readonly conductance: Float64Array;
  readonly capacitance: Float64Array;
  /** The slot of each node's diagonal entry; -1 for ground and for currents. */
  readonly diagonal: Int32Array;
  /** The slots in which `capacitance` is not zero, and their columns. */
  private readonly storing: Int32Array;
  private readonly storingColumn: Int32Array;

  constructor(readonly circuit: Circuit) {
    this.settings = withDefaults(circuit.settings);
    this.conditions = new Conditions(this.settings);
    const { unknowns, linear, sources, devices } = new Assembly(circuit, this.settings);
    this.unknowns = unknowns;
    this.sources = sources;
    this.nonlinear = new NonlinearPart(devices);

    const builder = new PatternBuilder(unknowns.count - 1);
    const handles = new Int32Array(linear.count);
    for (let k = 0; k < linear.count; k++)
      handles[k] = builder.entry(linear.rows[k] - 1, linear.columns[k] - 1);
    const diagonal = new Int32Array(unknowns.count).fill(-1);
    for (let k = 1; k < unknowns.count; k++)
      if (!unknowns.isCurrent(k)) diagonal[k] = builder.entry(k - 1, k - 1);
    const bind = this.nonlinear.declare(builder);
    const { pattern, slotOf } = builder.build();
    bind(slotOf);
    this.pattern = pattern;
    this.diagonal = diagonal.map((handle) => (handle < 0 ? -1 : slotOf[handle]));
    this.conductance = new Float64Array(pattern.row.length);
    this.capacitance = new Float64Array(pattern.row.length);
    const columnOf = new Int32Array(pattern.row.length);
    for (let k = 0; k < linear.count; k++) {
      const slot = slotOf[handles[k]];
      this.conductance[slot] += linear.conductance[k];
      this.capacitance[slot] += linear.capacitance[k];
      columnOf[slot] = linear.columns[k];
    }
    this.storing = columnOf.map((_, slot) => slot).filter((slot) => this.capacitance[slot] !== 0);
    this.storingColumn = this.storing.map((slot) => columnOf[slot]);
  }

  vector(): Float64Array {
    return new Float64Array(this.unknowns.count);
  }

  /** The conductance to ground, by node, that gives floating nodes a voltage. */
  leaks(transient: boolean): Float64Array {
    const leaks = this.vector();
    for (const node of floatingGroups(this.circuit, transient).flat()) {
      leaks[node] = Math.max(
        this.settings.gmin,
        LEAST_LEAK * Math.abs(this.conductance[this.diagonal[node]]),
      );
    }
    return leaks;
  }

  /** values = G + reactive × C for the linear part, with `shunts` from the nodes to ground. */
  linearMatrix(values: Float64Array, reactive: number, shunts: Float64Array): void {
    const { conductance, capacitance, diagonal } = this;
    for (let slot = 0; slot < values.length; slot++)
      values[slot] = conductance[slot] + reactive * capacitance[slot];
    for (let k = 1; k < diagonal.length; k++) if (diagonal[k] >= 0) values[diagonal[k]] += shunts[k];
  }

  /** The charge of each node's row, and minus the flux of each inductor's. */
  charges(x: Float64Array, charges: Float64Array): void {
    const { storing, storingColumn, capacitance } = this;
    const { row } = this.pattern;
    charges.fill(0);
    for (let k = 0; k < storing.length; k++) {
      charges[row[storing[k]] + 1] += capacitance[storing[k]] * x[storingColumn[k]];
    }
    this.nonlinear.addCharges(x, charges);
  }
}
