/** A probed quantity as a function of the unknowns. */
import type { Probe } from '../circuit';
import type { Companion } from '../devices/device';
import type { Equations } from './equations';
import { conductanceOf } from './linear-part';
import type { Source } from './sources';

/** The difference of two unknowns, the value of a source, or the current into a companion's first terminal. */
export type Reading =
  | { kind: 'difference'; plus: number; minus: number; gain: number; storage: number }
  | { kind: 'source'; source: Source }
  | { kind: 'device'; companion: Companion };

/** Its value is gain × d + storage × dd/dt, with d = x[plus] - x[minus]. */
function difference(pair: number[], gain = 1, storage = 0): Reading {
  return { kind: 'difference', plus: pair[0], minus: pair[1], gain, storage };
}

export function readingsOf(equations: Equations, probes: Probe[]): Reading[] {
  const { unknowns, circuit, sources, settings } = equations;
  const companions = new Map(equations.nonlinear.devices.map((device) => [device.element, device.companion]));
  return probes.map((probe) => {
    if ('node' in probe || unknowns.branch[probe.element] !== 0) return difference(unknowns.sensed(probe));
    const element = circuit.elements[probe.element];
    if (element.kind === 'resistor') return difference(element.nodes, conductanceOf(element, settings));
    if (element.kind === 'capacitor') return difference(element.nodes, 0, element.capacitance);
    if (element.kind === 'controlled') return difference(unknowns.sensed(element.control), element.gain);
    const source = sources.byElement.get(probe.element);
    if (source) return { kind: 'source', source };
    const companion = companions.get(probe.element);
    return companion ? { kind: 'device', companion } : difference([0, 0]);
  });
}

function firstRowTimes(matrix: Float64Array, { terminals }: Companion, x: Float64Array): number {
  let total = 0;
  for (let u = 0; u < terminals.length; u++) total += matrix[u] * x[terminals[u]];
  return total;
}

/** The part that is proportional to x. */
export function resistivePart(reading: Reading, x: Float64Array): number {
  if (reading.kind === 'difference') return reading.gain * (x[reading.plus] - x[reading.minus]);
  return reading.kind === 'device' ? firstRowTimes(reading.companion.conductance, reading.companion, x) : 0;
}

/** The part that is proportional to the rate of change of x. */
export function reactivePart(reading: Reading, x: Float64Array): number {
  if (reading.kind === 'difference') return reading.storage * (x[reading.plus] - x[reading.minus]);
  return reading.kind === 'device' ? firstRowTimes(reading.companion.capacitance, reading.companion, x) : 0;
}

/** Its value while nothing changes. */
export function steadyValue(reading: Reading, x: Float64Array): number {
  if (reading.kind === 'source') return reading.source.value;
  return resistivePart(reading, x) + (reading.kind === 'device' ? reading.companion.current[0] : 0);
}

/** The charge whose rate of change adds to its value. */
export function storedCharge(reading: Reading, x: Float64Array): number {
  return reactivePart(reading, x) + (reading.kind === 'device' ? reading.companion.charge[0] : 0);
}
