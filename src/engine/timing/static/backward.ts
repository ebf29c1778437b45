/**
 * Backward propagation (Lee, Zolotov and Blaauw, DAC 2004). Each node keeps its longest delay to an end as a function
 * of its slew, so a late fast edge and an early slow one are never merged into a late slow one.
 */
import type { Edge, Response } from '../cells';
import type { Hop } from '../netlist';
import { simpleCuts } from './cuts';
import { lookup } from './lookup';
import type { Timing } from './timing';

/** Points of each function, evenly from the node's least slew to its worst. */
const SAMPLES = 5;

type Visit = (from: number, to: number, pin: number, response: Response) => void;

/** The longest path when every path has its own slews, timed with them. Empty if no path is timed. */
export function backwardPath(timing: Timing): Hop[] {
  return new Backward(timing).longest();
}

class Backward {
  private readonly least: Float64Array;
  /** By `SAMPLES × node + sample`. */
  private readonly rest: Float64Array;
  private readonly cuts;
  private readonly endNets: Set<number>;

  constructor(private readonly timing: Timing) {
    const { starts, ends, gateOutput, load } = timing.netlist;
    const least = (this.least = timing.slew.map(() => Infinity));
    const rest = (this.rest = new Float64Array(SAMPLES * load.length).fill(-Infinity));
    this.cuts = simpleCuts(timing.netlist);
    this.endNets = new Set(ends.filter((_, end) => !this.cuts.ends.has(end)).map(({ net }) => net));
    for (const { net, slew } of starts) least.set(slew, 2 * net);
    const sharpen: Visit = (from, to, _, { slew }) => {
      if (least[from] < Infinity) least[to] = Math.min(least[to], lookup(slew, least[from], load[to]));
    };
    for (let gate = 0; gate < gateOutput.length; gate++) this.eachArc(gate, sharpen);
    for (const net of this.endNets) rest.fill(0, 2 * SAMPLES * net, 2 * SAMPLES * (net + 1));
    const extend: Visit = (from, to, _, response) => {
      const span = timing.slew[from] - least[from];
      if (!Number.isFinite(span)) return;
      for (let sample = 0, at = SAMPLES * from; sample < SAMPLES; sample++, at++)
        rest[at] = Math.max(
          rest[at],
          this.restBy(response, least[from] + (span * sample) / (SAMPLES - 1), to),
        );
    };
    for (let gate = gateOutput.length - 1; gate >= 0; gate--) this.eachArc(gate, extend);
  }

  longest(): Hop[] {
    const { starts, driver, load } = this.timing.netlist;
    const hops: Hop[] = [];
    let latest = -Infinity;
    for (const { net, arrival, slew } of starts) {
      for (const edge of this.cuts.nets.has(net) ? [] : ([0, 1] as const)) {
        const time = arrival[edge] + this.restAt(2 * net + edge, slew[edge]);
        if (time <= latest) continue;
        latest = time;
        hops[0] = { net, pin: -1, edge, arrival: arrival[edge], slew: slew[edge] };
      }
    }
    for (let at = 0; at < hops.length; at++) {
      const { net, edge, arrival, slew } = hops[at];
      let longest = this.endNets.has(net) ? 0 : -Infinity;
      const follow: Visit = (from, to, pin, response) => {
        const rest = from === 2 * net + edge ? this.restBy(response, slew, to) : -Infinity;
        if (rest <= longest) return;
        longest = rest;
        const [delay, next] = [response.delay, response.slew].map((table) => lookup(table, slew, load[to]));
        hops[at + 1] = { net: to >> 1, pin, edge: (to & 1) as Edge, arrival: arrival + delay, slew: next };
      };
      for (const gate of this.readersOf(net, driver[net] + 1)) this.eachArc(gate, follow);
    }
    return hops;
  }

  private *readersOf(net: number, firstGate: number): Generator<number> {
    const { firstInput, inputs } = this.timing.netlist;
    let gate = firstGate;
    for (
      let at = inputs.indexOf(net, firstInput[gate]);
      at >= 0;
      at = inputs.indexOf(net, firstInput[gate + 1])
    ) {
      while (firstInput[gate + 1] <= at) gate++;
      yield gate;
    }
  }

  private restBy(response: Response, slew: number, to: number): number {
    const load = this.timing.netlist.load[to];
    return lookup(response.delay, slew, load) + this.restAt(to, lookup(response.slew, slew, load));
  }

  private restAt(node: number, slew: number): number {
    const { rest, least } = this;
    const span = this.timing.slew[node] - least[node];
    if (!(span > 0) || rest[SAMPLES * node] === -Infinity) return rest[SAMPLES * node];
    const place = ((SAMPLES - 1) * (slew - least[node])) / span;
    const below = Math.max(0, Math.min(SAMPLES - 2, Math.floor(place)));
    const at = SAMPLES * node + below;
    return rest[at] + (place - below) * (rest[at + 1] - rest[at]);
  }

  private eachArc(gate: number, visit: Visit): void {
    const { types, gateType, gateOutput, firstInput, inputs } = this.timing.netlist;
    if (this.cuts.nets.has(gateOutput[gate])) return;
    for (const { pin, sense, responses } of types[gateType[gate]].arcs) {
      const input = firstInput[gate] + pin;
      for (let edges = 0; edges < 4; edges++) {
        const response = responses[edges & 1];
        const against = edges === 1 || edges === 2 ? 'positive' : 'negative';
        if (response && sense !== against && this.timing.delay[4 * input + edges] > -Infinity)
          visit(2 * inputs[input] + (edges >> 1), 2 * gateOutput[gate] + (edges & 1), pin, response);
      }
    }
  }
}
