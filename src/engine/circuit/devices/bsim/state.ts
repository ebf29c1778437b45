import { Dual } from '../dual';

/** What one effect works out for the next, at the bias under way. It lives only for one evaluation. */
class State {
  vgs = Dual.first;
  vds = Dual.second;
  vbs = Dual.third;
  /** The body bias within its bounds, and the root of the surface potential under it. */
  body = Dual.first;
  bodyRoot = Dual.first;
  depletionDepth = Dual.first;
  threshold = Dual.first;
  /** n, of the subthreshold swing. */
  swing = Dual.first;
  /** The gate voltage less what the depleted polysilicon takes. */
  gate = Dual.first;
  /** Vgsteff: the gate's excess over the threshold, which falls exponentially below it. */
  overdrive = Dual.first;
  /** Abulk, and Abulk at no overdrive. */
  bulkCharge = Dual.first;
  restingBulkCharge = Dual.first;
  effectiveWidth = Dual.first;
  resistance = Dual.first;
  mobility = Dual.first;
  /** Esat × L. */
  criticalVolts = Dual.first;
  vdsat = Dual.first;
  vdseff = Dual.first;
  /** The Early voltage at saturation. */
  vasat = Dual.first;
  /** The current without output resistance, over `vdseff`. */
  conductance = Dual.first;
  current = Dual.first;
  substrateCurrent = Dual.first;
  /** Intrinsic charges. The drain's is what they leave. */
  gateCharge = Dual.first;
  sourceCharge = Dual.first;
  bulkSideCharge = Dual.first;
}

export const at = new State();
