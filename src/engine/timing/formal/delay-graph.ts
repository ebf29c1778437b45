/**
 * Floating mode. Every net is unknown until the pattern is applied, and a gate settles as soon as one of its prime
 * implicants has: T(out) = min over the primes that hold, of max over their pins, of T(pin) + delay.
 * A node is `2 × net + edge`: the net with the value that the edge leads to.
 */
import { FALL, RISE, type Edge } from '../cells';
import type { Netlist } from '../netlist';
import { simpleCuts } from '../static/cuts';
import type { Timing } from '../static/timing';
import { formOf, type GateForm } from './primes';

/** Times closer than this, in ns, differ by rounding only. */
export const SAME_TIME = 1e-9;

export class DelayGraph {
  readonly netlist: Netlist;
  readonly forms: GateForm[];
  /** By `4 × input + 2 × the input's edge + the output's`, from the static slews. −Infinity where there is no arc. */
  readonly delay: Float64Array;
  /** By node: whatever the pattern, it settles between the two. */
  readonly earliest: Float64Array;
  readonly latest: Float64Array;
  /** The ends that are timed. */
  readonly ends: number[];
  readonly ignoredExceptions: number;

  constructor(readonly timing: Timing) {
    const netlist = (this.netlist = timing.netlist);
    const cuts = simpleCuts(netlist);
    this.ignoredExceptions = cuts.ignored;
    this.ends = [...netlist.ends.keys()].filter((end) => !cuts.ends.has(end));
    this.forms = netlist.types.map(formOf);
    this.delay = new Float64Array(4 * netlist.inputs.length).fill(-Infinity);
    this.latest = new Float64Array(2 * netlist.driver.length).fill(-Infinity);
    for (const { net, arrival } of netlist.starts) if (!cuts.nets.has(net)) this.latest.set(arrival, 2 * net);
    this.earliest = this.latest.slice();
    for (const [gate, net] of netlist.gateOutput.entries())
      if (!cuts.nets.has(net)) for (const edge of [RISE, FALL] as const) this.timeGate(gate, edge);
  }

  private timeGate(gate: number, edge: Edge): void {
    const { types, gateType, gateOutput, firstInput, inputs } = this.netlist;
    const { delay, earliest, latest } = this;
    const type = types[gateType[gate]];
    const [first, node] = [firstInput[gate], 2 * gateOutput[gate] + edge];
    for (let literal = 0; literal < 2 * type.pins.length; literal++) {
      const from = this.nodeOf(gate, literal);
      const arc = this.timing.delay[4 * first + 2 * literal + edge];
      delay[4 * first + 2 * literal + edge] = arc;
      latest[node] = Math.max(latest[node], latest[from] + arc);
    }
    const primes = this.forms[gateType[gate]].primes?.[edge];
    if (!primes) return;
    let soonest = latest[node];
    for (const cube of primes) {
      let time = -Infinity;
      for (const literal of cube) {
        const from = 2 * inputs[first + (literal >> 1)] + (literal & 1);
        time = Math.max(time, earliest[from] + delay[4 * first + 2 * literal + edge]);
      }
      soonest = Math.min(soonest, time);
    }
    earliest[node] = soonest;
  }

  nodeOf(gate: number, literal: number): number {
    return 2 * this.netlist.inputs[this.netlist.firstInput[gate] + (literal >> 1)] + (literal & 1);
  }

  delayOf(gate: number, literal: number, edge: number): number {
    return this.delay[4 * this.netlist.firstInput[gate] + 2 * literal + edge];
  }
}
