/** The logic that feeds one end. Only it is simulated, and after a change of inputs only what the change reaches. */
import type { PatternPair } from '../netlist';
import type { Simulator } from './simulate';

/** A cone with more than this share of the gates is widened to the whole circuit, so that every end counts. */
const WHOLE_SHARE = 0.3;

export class Cone {
  readonly starts: number[];
  readonly ends: number[];
  private readonly gates: Int32Array;
  private readonly changed: Uint8Array;
  /** Of each net that the last change touched: the net, and its first transition, count and initial value. */
  private readonly saved: Int32Array;
  private savedLength = 0;
  private savedSize = 0;

  constructor(
    readonly simulator: Simulator,
    end: number,
  ) {
    const { driver, types, gateType, firstInput, inputs, starts, ends, gateOutput } = simulator.netlist;
    const inside = new Uint8Array(driver.length);
    const gates: number[] = [];
    const stack = [ends[end].net];
    for (let net = stack.pop(); net !== undefined; net = stack.pop()) {
      const gate = driver[net];
      if (inside[net]) continue;
      inside[net] = 1;
      if (gate < 0) continue;
      gates.push(gate);
      for (const pin of types[gateType[gate]].pins.keys()) stack.push(inputs[firstInput[gate] + pin]);
    }
    const whole = gates.length > WHOLE_SHARE * gateOutput.length;
    this.gates = whole ? gateOutput.map((_, gate) => gate) : Int32Array.from(gates).sort();
    this.starts = [...starts.keys()].filter((start) => whole || inside[starts[start].net]);
    this.ends = [...ends.keys()].filter((other) => whole || inside[ends[other].net]);
    this.changed = inside.fill(0);
    this.saved = new Int32Array(4 * (this.gates.length + this.starts.length));
  }

  run({ before, after }: PatternPair): number {
    const { simulator } = this;
    simulator.waves.size = 0;
    for (const start of this.starts) simulator.drive(start, before[start], after[start]);
    for (const gate of this.gates) simulator.respond(gate);
    return this.delay();
  }

  /** The pair differs from the one last simulated at these starts only. */
  change({ before, after }: PatternPair, starts: number[]): number {
    const { simulator, changed, saved, gates } = this;
    const { netlist, waves } = simulator;
    const { types, gateType, firstInput, inputs, gateOutput } = netlist;
    this.savedLength = 0;
    this.savedSize = waves.size;
    for (const start of starts) {
      const { net } = netlist.starts[start];
      if (changed[net]) continue;
      this.save(net);
      simulator.drive(start, before[start], after[start]);
      changed[net] = 1;
    }
    for (let index = 0; index < gates.length; index++) {
      const gate = gates[index];
      let touched = 0;
      for (let pin = types[gateType[gate]].pins.length - 1; pin >= 0; pin--)
        touched |= changed[inputs[firstInput[gate] + pin]];
      if (!touched) continue;
      const net = gateOutput[gate];
      this.save(net);
      simulator.respond(gate);
      changed[net] = Number(this.differsFromSaved(net));
    }
    simulator.work += 4 + (gates.length >> 3);
    for (let at = 0; at < this.savedLength; at += 4) changed[saved[at]] = 0;
    return this.delay();
  }

  undo(): void {
    const { saved } = this;
    const { waves } = this.simulator;
    for (let at = 0; at < this.savedLength; at += 4) {
      waves.first[saved[at]] = saved[at + 1];
      waves.count[saved[at]] = saved[at + 2];
      waves.initial[saved[at]] = saved[at + 3];
    }
    waves.size = this.savedSize;
  }

  private delay(): number {
    return this.simulator.delayAt(this.simulator.lastEnd(this.ends));
  }

  private save(net: number): void {
    const { waves } = this.simulator;
    this.saved[this.savedLength++] = net;
    this.saved[this.savedLength++] = waves.first[net];
    this.saved[this.savedLength++] = waves.count[net];
    this.saved[this.savedLength++] = waves.initial[net];
  }

  private differsFromSaved(net: number): boolean {
    const { saved, savedLength } = this;
    const { first, count, initial, time, slew } = this.simulator.waves;
    if (count[net] !== saved[savedLength - 2] || initial[net] !== saved[savedLength - 1]) return true;
    for (let index = 0; index < count[net]; index++) {
      const now = first[net] + index;
      const was = saved[savedLength - 3] + index;
      if (time[now] !== time[was] || slew[now] !== slew[was]) return true;
    }
    return false;
  }
}
