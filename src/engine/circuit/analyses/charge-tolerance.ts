import type { Equations } from '../equations/equations';

/** SPICE's TRTOL of 7 allows for an estimate that overstates the error. This one does not overstate it. */
const PER_TRTOL = 1 / 7;

/** The local error allowed in each row's charge or flux, relative to the largest that it has been. */
export class ChargeTolerance {
  readonly allowed: Float64Array;
  private readonly relative: number;
  /** By row. An error in the charge behind a series resistance soon spreads to the node in front of it. */
  private readonly outer: Int32Array;

  constructor(equations: Equations, longestStep: number) {
    const { reltol, trtol, chgtol, vntol, abstol } = equations.settings;
    const { diagonal, capacitance } = equations;
    this.outer = diagonal.map((_, k) => equations.unknowns.outerNode.get(k) || k);
    this.relative = PER_TRTOL * trtol * reltol;
    this.allowed = equations.vector().map((_, k) => {
      const slot = diagonal[k];
      const absolute =
        slot < 0 ? vntol * longestStep : abstol * longestStep + vntol * Math.abs(capacitance[slot]);
      return Math.max(this.relative * chgtol, absolute);
    });
  }

  widen(charges: Float64Array): void {
    const { allowed, relative, outer } = this;
    for (let k = 1; k < allowed.length; k++) {
      const tolerance = Math.max(relative * Math.abs(charges[k]), allowed[outer[k]]);
      if (tolerance > allowed[k]) allowed[k] = tolerance;
    }
  }
}
