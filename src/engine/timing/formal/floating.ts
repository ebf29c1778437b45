import type { Edge } from '../cells';
import type { Hop } from '../netlist';
import type { DelayGraph } from './delay-graph';
import type { Frame } from './formula';
import { evaluate } from './primes';

/** When each net settles under one pattern, in floating mode. */
export class FloatingSimulation {
  readonly value: Uint8Array;
  readonly time: Float64Array;
  /** The end that settled last. */
  end = -1;
  private readonly decidingPin: Int32Array;

  constructor(private readonly graph: DelayGraph) {
    const { driver, constants } = graph.netlist;
    this.value = new Uint8Array(driver.length);
    this.time = new Float64Array(driver.length).fill(-Infinity);
    this.decidingPin = new Int32Array(driver.length).fill(-1);
    for (const { net, value } of constants) this.value[net] = Number(value);
  }

  /** The pattern in the solver's model. Gates of unknown logic take their values from it too, and keep them. */
  adopt(frame: Frame): Uint8Array {
    const { gateOutput, types, gateType } = this.graph.netlist;
    for (const [gate, net] of gateOutput.entries())
      if (!types[gateType[gate]].logic) this.value[net] = frame.value(net);
    return frame.pattern();
  }

  run(pattern: Uint8Array): number {
    const { value, time, graph } = this;
    const { starts, ends, gateOutput } = graph.netlist;
    for (let start = 0; start < starts.length; start++) {
      const { net } = starts[start];
      value[net] = pattern[start];
      time[net] = graph.latest[2 * net + 1 - value[net]];
    }
    for (let gate = 0; gate < gateOutput.length; gate++) this.settle(gate);
    let last = -Infinity;
    this.end = -1;
    for (const end of graph.ends) {
      if (time[ends[end].net] <= last) continue;
      last = time[ends[end].net];
      this.end = end;
    }
    return last;
  }

  private settle(gate: number): void {
    const { value, time } = this;
    const { netlist, forms, delay } = this.graph;
    const { inputs, gateType } = netlist;
    const { logic, pins } = netlist.types[gateType[gate]];
    const { table, primes } = forms[gateType[gate]];
    const first = netlist.firstInput[gate];
    const net = netlist.gateOutput[gate];
    if (table) {
      let row = 0;
      for (let pin = 0; pin < pins.length; pin++) row |= value[inputs[first + pin]] << pin;
      value[net] = table[row];
    } else if (logic) {
      const values = pins.map((_, pin) => value[inputs[first + pin]]);
      value[net] = evaluate(logic, values);
    }
    const edge = 1 - value[net];
    const cubes = primes ? primes[edge] : [pins.map((_, pin) => 2 * pin + 1 - value[inputs[first + pin]])];
    let soonest = Infinity;
    for (const cube of cubes) {
      let last = -Infinity;
      let lastPin = -1;
      for (let index = 0; index < cube.length && last < soonest; index++) {
        const literal = cube[index];
        const from = inputs[first + (literal >> 1)];
        const holds = value[from] !== (literal & 1);
        const arrival = holds ? time[from] + delay[4 * first + 2 * literal + edge] : Infinity;
        if (arrival <= last) continue;
        last = arrival;
        lastPin = literal >> 1;
      }
      if (last >= soonest) continue;
      soonest = last;
      this.decidingPin[net] = lastPin;
    }
    time[net] = soonest;
  }

  /** The path that decided when the last end settled. */
  hops(): Hop[] {
    const { netlist, timing } = this.graph;
    const hops: Hop[] = [];
    for (let net = netlist.ends[this.end].net; ;) {
      const [pin, edge] = [this.decidingPin[net], (1 - this.value[net]) as Edge];
      hops.push({ net, pin, edge, arrival: this.time[net], slew: timing.slew[2 * net + edge] });
      if (pin < 0) return hops.reverse();
      net = netlist.inputs[netlist.firstInput[netlist.driver[net]] + pin];
    }
  }
}
