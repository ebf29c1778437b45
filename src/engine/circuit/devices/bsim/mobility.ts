/** Mobility, as the vertical field degrades it. */
import type { Dual } from '../dual';
import type { Constants } from './constants';
import { keptPositive } from './smooth';
import { at } from './state';

function degradation(c: Constants): Dual {
  const { overdrive, threshold, body } = at;
  if (c.four && c.mobmod === 2) {
    const field = overdrive.scaled(1 / c.tox, ((c.sign > 0 ? 2 : 2.5) * c.bulkVolts) / c.tox);
    return field.power(c.eu).times(body.scaled(c.uc, c.ua));
  }
  const field = overdrive.plus(threshold, c.mobmod === 2 ? 0 : 2).scaled(1 / c.tox);
  const plain = field.scaled(c.ub, c.ua);
  return field.times(c.scalesWithBody ? plain.times(body.scaled(c.uc, 1)) : plain.plus(body, c.uc));
}

export function findMobility(c: Constants): void {
  let lost = degradation(c);
  if (c.ud !== 0) {
    // Coulomb scattering, which the inversion charge screens.
    const { overdrive, threshold } = at;
    const screened = threshold.over(overdrive.plus(threshold.times(threshold).scaled(1, 1e-4).sqrt(), 2));
    lost = lost.plus(screened.times(screened), c.ud * c.tox * c.tox);
  }
  at.mobility = keptPositive(lost.scaled(1, 1), 0.2).into(c.mobility);
}
