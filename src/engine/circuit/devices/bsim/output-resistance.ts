/** What the drain voltage beyond saturation adds: length modulation, barrier lowering, and impact ionisation. */
import type { Dual } from '../dual';
import type { Constants } from './constants';
import { onePlus } from './smooth';
import { at } from './state';

/** The exponents of the hot-carrier effects go no lower than this. */
const FAINT = 34;

/** 1 / VADIBL. */
function barrierLowering(c: Constants): Dual {
  const drive = at.overdrive.scaled(1, 2 * c.thermal);
  const perVolt = drive.plus(at.bulkCharge.times(at.vdsat)).over(drive.times(drive));
  return perVolt.times(onePlus(at.body, c.pdiblcb)).scaled(Math.max(0, c.outputLowering));
}

/** One Early voltage: VASAT and, scaled by the gate's effect, VACLM parallel to VADIBL. */
function gainInThree(c: Constants, beyond: Dual, byGate: Dual): Dual {
  let inverse = barrierLowering(c);
  if (c.pclm > 0) {
    const pinch = at.bulkCharge.plus(at.overdrive.over(at.criticalVolts)).times(beyond.scaled(1, 1e-20));
    inverse = inverse.plus(at.bulkCharge.over(pinch), (c.pclm * c.litl) / c.length);
  }
  return beyond.times(inverse).over(at.vasat.times(inverse).plus(byGate)).scaled(1, 1);
}

/** A factor for each effect. Length modulation is logarithmic, and the pocket implant adds an effect of its own. */
function gainInFour(c: Constants, beyond: Dual, byGate: Dual): Dual {
  const pocket = at.overdrive
    .scaled(1, 2 * c.thermal)
    .into(Math.max(0, c.fprout) * Math.sqrt(c.length))
    .scaled(1, 1);
  let gain = beyond.times(barrierLowering(c)).over(byGate).scaled(1, 1);
  if (c.pdits > 0) {
    const early = at.vds
      .scaled(c.pditsd)
      .exp()
      .scaled((1 + c.pditsl * c.length) / c.pdits, 1 / c.pdits);
    gain = gain.times(beyond.times(pocket).over(early).scaled(1, 1));
  }
  if (c.pclm <= 0) return gain;
  const reach = at.vdsat
    .over(at.criticalVolts)
    .scaled(1, 1)
    .scaled(c.length / (c.pclm * c.litl));
  const stiffness = byGate.times(at.resistance.times(at.conductance).scaled(1, 1)).times(reach).over(pocket);
  return gain.times(stiffness.times(beyond).over(at.vasat).scaled(1, 1).log().over(stiffness).scaled(1, 1));
}

export function findCurrent(c: Constants): void {
  const beyond = at.vds.minus(at.vdseff).atLeast(0);
  const byGate = onePlus(at.overdrive.over(at.criticalVolts), c.pvag);
  const current = at.conductance
    .times(at.vdseff)
    .times(c.four ? gainInFour(c, beyond, byGate) : gainInThree(c, beyond, byGate));
  const ionisation = c.alpha0 / c.length + c.alpha1;
  const chance =
    FAINT * beyond.value > c.beta0 ? beyond.into(-c.beta0).exp() : beyond.scaled(0, Math.exp(-FAINT));
  at.substrateCurrent =
    ionisation > 0 && c.beta0 > 0
      ? chance.times(beyond).times(current).scaled(ionisation)
      : current.scaled(0);
  const feedsBack = c.pscbe2 > 0 && FAINT * beyond.value > c.pscbe1 * c.litl;
  at.current = feedsBack
    ? current.times(
        beyond
          .into(-c.pscbe1 * c.litl)
          .exp()
          .times(beyond)
          .scaled(c.pscbe2 / c.length, 1),
      )
    : current;
}
