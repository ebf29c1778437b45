/** Constants of silicon, and how they follow temperature. Temperatures here are in kelvins. */
import type { Card } from '../models';
import type { FullSettings } from '../settings';

export const ELECTRON_CHARGE = 1.6021766208e-19;
const BOLTZMANN = 1.38064852e-23;
const VACUUM_PERMITTIVITY = 8.854214871e-12;
export const SILICON_PERMITTIVITY = 11.7 * VACUUM_PERMITTIVITY;
export const OXIDE_PERMITTIVITY = 3.9 * VACUUM_PERMITTIVITY;
export const ZERO_CELSIUS = 273.15;
export const ROOM = ZERO_CELSIUS + 27;

/** The temperature of a device, and that at which its model was measured. */
export interface Temperatures {
  actual: number;
  nominal: number;
}

export function temperaturesOf(card: Card, instance: Card, settings: FullSettings): Temperatures {
  return {
    actual: ZERO_CELSIUS + (instance.temp ?? settings.temp + (instance.dtemp ?? 0)),
    nominal: ZERO_CELSIUS + (card.tnom ?? settings.tnom),
  };
}

export function thermalVoltage(kelvins: number): number {
  return (BOLTZMANN * kelvins) / ELECTRON_CHARGE;
}

/** Varshni's relation, in volts. */
export function bandGap(kelvins: number): number {
  return 1.16 - (7.02e-4 * kelvins * kelvins) / (kelvins + 1108);
}

/** A built-in potential goes as (kT/q) ln(Na Nd / ni²), and ni² as T³ exp(-Eg/kT). */
export function potentialAt(potential: number, { actual, nominal }: Temperatures): number {
  const ratio = actual / nominal;
  return (
    (potential - bandGap(nominal)) * ratio + bandGap(actual) - 3 * thermalVoltage(actual) * Math.log(ratio)
  );
}

/** The logarithm of the factor by which a junction's saturation current has grown. */
export function saturationGrowth(card: Card, { actual, nominal }: Temperatures): number {
  const ratio = actual / nominal;
  return ((ratio - 1) * (card.eg ?? 1.11)) / thermalVoltage(actual) + (card.xti ?? 3) * Math.log(ratio);
}
