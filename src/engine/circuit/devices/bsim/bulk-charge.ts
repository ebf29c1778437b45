/** How much the depletion charge grows along the channel; and the width and resistance that the bias leaves. */
import type { Constants } from './constants';
import { keptPositive, onePlus, positivePart } from './smooth';
import { at } from './state';

export function findBulkCharge(c: Constants): void {
  const { overdrive, bodyRoot } = at;
  const bodyFactor = bodyRoot
    .into((c.k1ox * c.pocketBody) / 2)
    .scaled(1, c.four ? c.k2ox - c.k3b * c.narrowing : 0);
  const share = at.depletionDepth.scaled(c.xj).sqrt().scaled(2, c.length).into(c.length);
  const resting = bodyFactor.times(share.scaled(c.a0, c.b0 && c.b0 / (c.width + c.b1))).scaled(1, 1);
  const whole = resting.plus(bodyFactor.times(share.cubed()).times(overdrive), -c.ags * c.a0);
  const byBody = onePlus(at.body, c.keta);
  at.restingBulkCharge = keptPositive(resting, 0.1).over(byBody);
  at.bulkCharge = keptPositive(whole, 0.1).over(byBody);
}

export function findWidthAndResistance(c: Constants): void {
  const { overdrive } = at;
  const backBias = at.bodyRoot.scaled(1, -c.sqrtPhi);
  at.effectiveWidth = keptPositive(overdrive.scaled(-2 * c.dwg, c.width).plus(backBias, -2 * c.dwb), 2e-8);
  at.resistance = c.four
    ? positivePart(overdrive.scaled(c.prwg, 1).into(1).plus(backBias, c.prwb), 0.01).scaled(c.rds, c.leastRds)
    : onePlus(overdrive.scaled(c.prwg).plus(backBias, c.prwb), 1).scaled(c.rds);
}
