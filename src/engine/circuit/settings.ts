import type { Settings } from './circuit';

export type FullSettings = Required<Settings>;

export function withDefaults(given: Settings): FullSettings {
  return {
    method: given.method ?? 'trapezoidal',
    reltol: given.reltol ?? 1e-3,
    abstol: given.abstol ?? 1e-12,
    vntol: given.vntol ?? 1e-6,
    chgtol: given.chgtol ?? 1e-14,
    trtol: given.trtol ?? 7,
    gmin: given.gmin ?? 1e-12,
    itl1: given.itl1 ?? 100,
    itl2: given.itl2 ?? 50,
    itl4: given.itl4 ?? 10,
    temp: given.temp ?? 27,
    tnom: given.tnom ?? 27,
  };
}
