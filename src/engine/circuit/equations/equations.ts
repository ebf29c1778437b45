/**
 * Modified nodal analysis: f(x) + dq(x)/dt = b(t), with a row for each node and for each branch current.
 * Vectors keep index 0 for ground, so that no stamp needs a test for it. The matrix leaves it out.
 */
import type { Pattern } from '../../sparse/matrix';
import { drain } from '../../sparse/steps';
import type { Circuit } from '../circuit';
import { Conditions } from '../devices/device';
import type { FullSettings } from '../settings';
import { floatingGroups } from '../topology';
import { type Matrices, pick } from './companion-sum';
import { NonlinearPart } from './nonlinear-part';
import type { Sources } from './sources';
import { stamp } from './stamp';
import type { Unknowns } from './unknowns';

/** A leak any smaller than this share of a node's conductance would be lost in rounding. */
const LEAST_LEAK = 1e-12;

export type Shunts = { node: number; conductance: number }[];

export class Equations {
  readonly settings: FullSettings;
  readonly conditions: Conditions;
  readonly unknowns: Unknowns;
  readonly sources: Sources;
  readonly nonlinear: NonlinearPart;
  readonly pattern: Pattern;
  /** The diagonal of the linear part, by node. The whole matrix is in `nonlinear.sum`. */
  readonly own: Matrices;
  /** The slot of each node's diagonal entry; -1 for ground and for currents. */
  readonly diagonal: Int32Array;

  constructor(
    readonly circuit: Circuit,
    stamped = drain(stamp(circuit)),
  ) {
    const { settings, unknowns, sources, devices } = stamped.assembly;
    this.settings = settings;
    this.conditions = new Conditions(settings);
    this.unknowns = unknowns;
    this.sources = sources;
    this.pattern = stamped.pattern;
    this.diagonal = stamped.diagonal;
    this.own = pick(stamped, this.diagonal);
    this.nonlinear = new NonlinearPart(devices, this.pattern, stamped);
  }

  static *inSteps(circuit: Circuit): Generator<void, Equations> {
    return new Equations(circuit, yield* stamp(circuit));
  }

  vector(): Float64Array {
    return new Float64Array(this.unknowns.count);
  }

  /** The conductances to ground that give floating nodes a voltage. */
  leaks(transient: boolean): Shunts {
    return floatingGroups(this.circuit, transient)
      .flat()
      .map((node) => {
        const own = Math.abs(this.own.conductance[node]);
        return { node, conductance: Math.max(this.settings.gmin, LEAST_LEAK * own) };
      });
  }

  /** values = G + reactive × C, with `shunts` from the nodes to ground. */
  matrix(values: Float64Array, reactive: number, shunts: Shunts): void {
    const { diagonal } = this;
    const { conductance, capacitance } = this.nonlinear.sum;
    for (let slot = 0, end = values.length; slot < end; slot++)
      values[slot] = conductance[slot] + reactive * capacitance[slot];
    for (let k = 0; k < shunts.length; k++) values[diagonal[shunts[k].node]] += shunts[k].conductance;
  }

  /** The charge of each node's row, and minus the flux of each inductor's. */
  charges(x: Float64Array, charges: Float64Array): void {
    const { start, row, size } = this.pattern;
    const { charge, capacitance } = this.nonlinear.sum;
    charges.set(charge);
    for (let column = 0, slot = 0; column < size; column++) {
      const value = x[column + 1];
      for (const end = start[column + 1]; slot < end; slot++) {
        charges[row[slot] + 1] += capacitance[slot] * value;
      }
    }
  }
}
