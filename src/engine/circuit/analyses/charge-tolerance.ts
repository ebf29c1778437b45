import { GROUND } from '../circuit';
import type { Equations } from '../equations/equations';

/** SPICE's TRTOL of 7 allows for an estimate that overstates the error. This one does not overstate it. */
const PER_TRTOL = 1 / 7;

/** The local error allowed in each row's charge or flux, relative to the largest that it has been. */
export class ChargeTolerance {
  readonly allowed: Float64Array;
  private readonly relative: number;
  /** Pairs of rows. An error in the charge behind a series resistance soon spreads to the node in front of it. */
  private readonly innerAndOuter: Int32Array;

  constructor(equations: Equations, longestStep: number) {
    const { reltol, trtol, chgtol, vntol, abstol } = equations.settings;
    const { diagonal, own } = equations;
    this.innerAndOuter = Int32Array.from(
      [...equations.unknowns.outerNode].filter(([, outer]) => outer !== GROUND).flat(),
    );
    this.relative = PER_TRTOL * trtol * reltol;
    this.allowed = equations.vector().map((_, k) => {
      const absolute =
        diagonal[k] < 0 ? vntol * longestStep : abstol * longestStep + vntol * Math.abs(own.capacitance[k]);
      return Math.max(this.relative * chgtol, absolute);
    });
  }

  widen(charges: Float64Array): void {
    const { allowed, relative, innerAndOuter } = this;
    for (let k = 1; k < allowed.length; k++) {
      const tolerance = relative * Math.abs(charges[k]);
      if (tolerance > allowed[k]) allowed[k] = tolerance;
    }
    for (let at = 0; at < innerAndOuter.length; at += 2) {
      const inner = innerAndOuter[at];
      allowed[inner] = Math.max(allowed[inner], allowed[innerAndOuter[at + 1]]);
    }
  }
}
