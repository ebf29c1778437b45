/** Units of length, and conversion between them that leaves no rounding noise. */
import { parseNumber } from '../decimal';

/** `factor` times 10^`power`. Powers of ten are kept apart, as they can be applied without rounding. */
export interface Scale {
  factor: number;
  power: number;
}

const UNITS: [name: string, spelling: RegExp, metres: number][] = [
  ['nm', /^(nm|nanomet(er|re)s?)$/, 1e-9],
  ['µm', /^([uµμ]m|microns?|micromet(er|re)s?)$/, 1e-6],
  ['mm', /^(mm|millimet(er|re)s?)$/, 1e-3],
  ['cm', /^(cm|centimet(er|re)s?)$/, 1e-2],
  ['m', /^(m|met(er|re)s?)$/, 1],
  ['mil', /^mils?$/, 254e-7],
  ['in', /^(in|inch|inches)$/, 254e-4],
];

export const UNSCALED: Scale = { factor: 1, power: 0 };

/** The unit of length that a unit of length or area is built on: "mm" for "sq mm" and "mm²". */
export function lengthUnit(unit: string): string {
  return unit.replace(/^(square|sq\.?) ?|\^?2$|²$/g, '');
}

/** The unit in metres, if it is known. */
export function metresOf(unit: string): number | undefined {
  return UNITS.find(([, spelling]) => spelling.test(lengthUnit(unit)))?.[2];
}

export function unitName(metres: number): string {
  return UNITS.find((unit) => unit[2] === metres)?.[0] ?? `units of ${metres} m`;
}

/** What turns lengths, or with `dimension` 2 areas, from one unit into another. Both are in metres. */
export function scaleBetween(from: number, to: number, dimension = 1): Scale {
  const [source, target] = [from, to].map((metres) => {
    const [digits, exponent] = metres.toExponential().split('e');
    return { factor: Number(digits), power: Number(exponent) };
  });
  return {
    factor: (source.factor / target.factor) ** dimension,
    power: (source.power - target.power) * dimension,
  };
}

/** A product is cut to the 15 digits that a double always holds, so that 3 mil are 76.2 µm. */
export function timesFactor(value: number, factor: number): number {
  return factor === 1 ? value : Number((value * factor).toPrecision(15));
}

/** `value`, given in the unit `from`, in the unit `to`. Both are in metres. */
export function convertLength(value: number, from: number, to: number, dimension = 1): number {
  const scale = scaleBetween(from, to, dimension);
  return timesFactor(parseNumber(String(value), scale.power) ?? value * 10 ** scale.power, scale.factor);
}
