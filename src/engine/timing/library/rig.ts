/** Drives a cell with ramps in the circuit simulator, and measures one output. Times are in ns and loads in pF. */
import { GROUND, type Device, type Element, type Probe, type Settings } from '../../circuit/circuit';
import { Simulation } from '../../circuit/simulation';
import type { CellCircuit } from './recognise';
import { SLEW_SHARE } from './tables';

export interface Ramp {
  pin: number;
  /** When it is half way. */
  arrival: number;
  slew: number;
}

export interface Measured {
  arrival: number;
  slew: number;
}

/** The simulation failed, or the output did not switch. */
export class RigFailure extends Error {}

/** SPICE's default tolerance of 10 fC is a whole gate's charge. */
export const TOLERANCES = { chgtol: 1e-17, trtol: 1 } satisfies Settings;
const NANO = 1e-9;
const PICO = 1e-12;
/** How long the output is given, in ns: the second only if the first is too short. */
const WAITS = [4, 400];

export class Rig {
  constructor(
    readonly cell: CellCircuit,
    readonly output: CellCircuit['outputs'][number],
    private readonly volts: number,
  ) {}

  /** From the inputs of `row` in the truth table, the pins of `ramps` switch. */
  *measure(row: number, ramps: Ramp[], load: number): Generator<void, Measured> {
    const rises = !this.output.truth[row];
    for (const wait of WAITS) {
      const { times, volts } = yield* this.simulate(row, ramps, load, wait);
      const [early, middle, late] = [0.2, 0.5, 0.8].map((share) =>
        lastCrossing(times, volts, this.volts * (rises ? share : 1 - share), rises),
      );
      if (Number.isFinite(early + late)) return { arrival: middle, slew: late - early };
    }
    throw new RigFailure(`its output ${this.output.name} does not switch at ${this.volts} V`);
  }

  /** The charge that a whole swing of the pin takes, per volt. */
  *capacitance(row: number, ramp: Ramp, load: number): Generator<void, number> {
    const { times, amperes } = yield* this.simulate(row, [ramp], load, WAITS[0]);
    let charge = 0;
    for (let at = 1; at < times.length; at++)
      charge += ((amperes[at] + amperes[at - 1]) / 2) * (times[at] - times[at - 1]) * NANO;
    return Math.abs(charge) / this.volts / PICO;
  }

  private *simulate(row: number, ramps: Ramp[], load: number, wait: number) {
    const { circuit, supplies, grounds, inputs } = this.cell;
    const half = ({ slew }: Ramp) => slew / SLEW_SHARE / 2;
    const origin = Math.min(...ramps.map((ramp) => ramp.arrival - half(ramp))) - 0.01;
    const stop = (Math.max(...ramps.map((ramp) => ramp.arrival + half(ramp))) + wait - origin) * NANO;
    const part = (node: number, device: Device): Element => {
      return { ...device, name: `${device.kind}${node}`, nodes: [node, GROUND], scope: 0 };
    };
    const drivers = inputs.map(({ node }, pin) => {
      const dc = row & (1 << pin) ? this.volts : 0;
      const ramp = ramps.find((each) => each.pin === pin);
      if (!ramp) return part(node, { kind: 'voltage', dc });
      const times = [-1, 1].map((side) => (ramp.arrival + side * half(ramp) - origin) * NANO);
      return part(node, {
        kind: 'voltage',
        stimulus: { shape: 'pwl', times, values: [dc, this.volts - dc], delay: 0 },
      });
    });
    const elements = [
      ...circuit.elements,
      ...drivers,
      ...supplies.map((node) => part(node, { kind: 'voltage', dc: this.volts })),
      ...grounds.map((node) => part(node, { kind: 'voltage', dc: 0 })),
      part(this.output.node, { kind: 'capacitor', capacitance: load * PICO }),
    ];
    const probes = new Map<string, Probe>([
      ['volts', { node: this.output.node, reference: GROUND }],
      ['amperes', { element: circuit.elements.length + ramps[0].pin }],
    ]);
    const analysis = { type: 'tran', step: stop / 50, stop, start: 0, uic: false } as const;
    const settings = { ...circuit.settings, ...TOLERANCES };
    const simulation = new Simulation(
      { ...circuit, elements, settings, analyses: [analysis] },
      () => probes,
      'flat',
    );
    while (!simulation.done) {
      simulation.advance();
      yield;
    }
    const failure = simulation.findings.find(({ severity }) => severity === 'error');
    if (failure) throw new RigFailure(`its simulation failed (${failure.message})`);
    const [{ sweep, signals }] = simulation.waves();
    return {
      times: sweep.map((time) => time / NANO + origin),
      volts: signals.volts,
      amperes: signals.amperes,
    };
  }
}

/** NaN unless the wave ends beyond `level`, having crossed it. */
export function lastCrossing(
  times: Float64Array,
  volts: Float64Array,
  level: number,
  rises: boolean,
): number {
  const at = volts.findLastIndex((value) => value < level === rises);
  if (at < 0 || at === volts.length - 1) return NaN;
  return times[at] + ((times[at + 1] - times[at]) * (level - volts[at])) / (volts[at + 1] - volts[at]);
}
