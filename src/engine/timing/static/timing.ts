/** Static timing with rise and fall apart and the worst slew at each net. A node is `2 × net + edge`. */
import type { Edge } from '../cells';
import type { Netlist } from '../netlist';
import { deadPins } from './constants';
import { lookup } from './lookup';
import { CUT, Tags, UNTAGGED } from './tags';

/** The latest arrival under each tag. */
type Arrivals = Map<number, number>;

export function timeNetlist(netlist: Netlist): Timing {
  return new Timing(netlist);
}

export class Timing {
  /** By node. −Infinity where no timed path arrives. */
  readonly arrival: Float64Array;
  readonly slew: Float64Array;
  /** By `4 × input + 2 × the input's edge + the output's`. −Infinity where there is no arc. */
  readonly delay: Float64Array;
  readonly tags: Tags;
  /** By node, and only where there are exceptions. */
  private readonly tagged: (Arrivals | undefined)[] | undefined;

  constructor(readonly netlist: Netlist) {
    const { load, inputs, starts, exceptions, gateOutput } = netlist;
    this.arrival = new Float64Array(load.length).fill(-Infinity);
    this.slew = new Float64Array(load.length).fill(-Infinity);
    this.delay = new Float64Array(4 * inputs.length).fill(-Infinity);
    this.tags = new Tags(exceptions);
    this.tagged = exceptions.length > 0 ? Array.from(load, () => undefined) : undefined;
    starts.forEach(({ net, arrival, slew }, start) => {
      const tag = this.tagged ? this.tags.atStart(start, net) : UNTAGGED;
      this.slew.set(slew, 2 * net);
      for (const edge of [0, 1]) this.arrive(2 * net + edge, tag, arrival[edge]);
    });
    const dead = deadPins(netlist);
    for (let gate = 0; gate < gateOutput.length; gate++) this.timeGate(gate, dead);
  }

  arrivalsAt(node: number): Iterable<[tag: number, time: number]> {
    if (this.tagged) return this.tagged[node] ?? [];
    return this.arrival[node] > -Infinity ? [[UNTAGGED, this.arrival[node]]] : [];
  }

  /** Of the paths to an end that are not false. */
  *arrivalsAtEnd(end: number, edge: Edge): Generator<[tag: number, time: number]> {
    for (const entry of this.arrivalsAt(2 * this.netlist.ends[end].net + edge))
      if (!this.tags.isFalseAt(entry[0], end)) yield entry;
  }

  /** The capturing edge less the output delay or the setup time. */
  requiredAt(end: number, edge: Edge): number {
    const { net, required, setup, clockSlew = 0 } = this.netlist.ends[end];
    const table = setup?.[edge];
    return required[edge] - (table ? lookup(table, Math.max(0, this.slew[2 * net + edge]), clockSlew) : 0);
  }

  private timeGate(gate: number, dead: Uint8Array): void {
    const { types, gateType, gateOutput, firstInput, inputs, load } = this.netlist;
    const { slew, delay, arrival, tagged } = this;
    const { arcs } = types[gateType[gate]];
    const net = gateOutput[gate];
    for (let at = 0; at < arcs.length; at++) {
      const { pin, sense, responses } = arcs[at];
      const input = firstInput[gate] + pin;
      if (dead[input]) continue;
      for (let edges = 0; edges < 4; edges++) {
        const from = 2 * inputs[input] + (edges >> 1);
        const to = 2 * net + (edges & 1);
        const response = responses[edges & 1];
        const against = (from ^ to) & 1 ? 'positive' : 'negative';
        if (!response || sense === against || slew[from] === -Infinity) continue;
        const taken = lookup(response.delay, slew[from], load[to]);
        delay[4 * input + edges] = Math.max(delay[4 * input + edges], taken);
        slew[to] = Math.max(slew[to], lookup(response.slew, slew[from], load[to]));
        if (!tagged) arrival[to] = Math.max(arrival[to], arrival[from] + taken);
        else
          for (const [tag, time] of tagged[from] ?? [])
            this.arrive(to, this.tags.through(tag, net), time + taken);
      }
    }
  }

  private arrive(node: number, tag: number, time: number): void {
    if (tag === CUT || time === -Infinity) return;
    this.arrival[node] = Math.max(this.arrival[node], time);
    if (!this.tagged) return;
    const arrivals = (this.tagged[node] ??= new Map<number, number>());
    arrivals.set(tag, Math.max(arrivals.get(tag) ?? -Infinity, time));
  }
}

export interface EndTiming {
  /** −Infinity if no timed path ends here. */
  arrival: number;
  /** Infinity if nothing is required, or nothing arrives. */
  slack: number;
}

export function timeEnds(timing: Timing): EndTiming[] {
  return timing.netlist.ends.map((_, end) => {
    const worst = { arrival: -Infinity, slack: Infinity };
    for (const edge of [0, 1] as const) {
      for (const [, time] of timing.arrivalsAtEnd(end, edge)) {
        worst.arrival = Math.max(worst.arrival, time);
        worst.slack = Math.min(worst.slack, timing.requiredAt(end, edge) - time);
      }
    }
    return worst;
  });
}
