/** Event by event simulation of a pattern pair. Gates are taken in order, each with its inputs' whole waveforms. */
import { NARROWEST_PULSE, type Edge, type GateType, type PairTable } from '../cells';
import { pairResponse } from '../library/pair-lookup';
import type { Netlist, PatternPair } from '../netlist';
import { arcResponse } from './arc-response';
import type { Simulation, Witness } from './findings';
import { evaluate, formOf, type GateForm } from './primes';
import { Waveforms } from './waveforms';

export class Simulator {
  readonly waves: Waveforms;
  /** Gates and transitions handled so far: the unit of every simulation budget. */
  work = 0;
  private readonly forms: GateForm[];
  /** By pin of the gate in hand: its value, its next transition, and where its transitions stop. */
  private readonly values: Uint8Array;
  private readonly next: Int32Array;
  private readonly stop: Int32Array;
  private readonly response = new Float64Array(2);

  constructor(readonly netlist: Netlist) {
    this.waves = new Waveforms(netlist);
    this.forms = netlist.types.map(formOf);
    const widest = netlist.types.reduce((most, { pins }) => Math.max(most, pins.length), 0);
    this.values = new Uint8Array(widest);
    this.next = new Int32Array(widest);
    this.stop = new Int32Array(widest);
  }

  run({ before, after }: PatternPair): void {
    this.waves.size = 0;
    for (let start = 0; start < before.length; start++) this.drive(start, before[start], after[start]);
    for (let gate = 0; gate < this.netlist.gateOutput.length; gate++) this.respond(gate);
  }

  drive(start: number, before: number, after: number): void {
    const { waves } = this;
    const { net, arrival, slew } = this.netlist.starts[start];
    waves.reserve(1);
    waves.initial[net] = before;
    waves.first[net] = waves.size;
    waves.count[net] = before ^ after;
    if (before !== after) waves.push(arrival[before], slew[before], 2 * net + before, -1, -1);
  }

  respond(gate: number): void {
    const { netlist, waves, values, next, stop, response } = this;
    const type = netlist.types[netlist.gateType[gate]];
    const { table, controls } = this.forms[netlist.gateType[gate]];
    const net = netlist.gateOutput[gate];
    const firstInput = netlist.firstInput[gate];
    const pins = type.pins.length;
    let row = 0;
    let events = 0;
    for (let pin = 0; pin < pins; pin++) {
      const from = netlist.inputs[firstInput + pin];
      row |= (values[pin] = waves.initial[from]) << pin;
      stop[pin] = (next[pin] = waves.first[from]) + waves.count[from];
      events += waves.count[from];
    }
    this.work += 1 + events;
    waves.reserve(events);
    const { time, slew, node } = waves;
    const first = waves.size;
    let value = table ? table[row] : type.logic ? evaluate(type.logic, values) : 0;
    waves.initial[net] = value;
    for (; events > 0 && type.logic; events--) {
      let pin = -1;
      for (let other = 0; other < pins; other++)
        if (next[other] < stop[other] && (pin < 0 || time[next[other]] < time[next[pin]])) pin = other;
      const cause = next[pin]++;
      const literal = 2 * pin + (node[cause] & 1);
      values[pin] ^= 1;
      row ^= 1 << pin;
      const now = table ? table[row] : evaluate(type.logic, values);
      const edge = 1 - now;
      const pair = type.pairs?.[edge];
      // A second controlling input may get to the output first. A multi-input table has that in it already.
      if (now === value && (pair || !controls[literal] || waves.size === first)) continue;
      const load = netlist.load[2 * net + edge];
      if (!pair || !this.respondTogether(pair, firstInput, pin, cause, controls[literal], load))
        this.respondAlone(type, literal, edge, cause, load);
      const at = time[cause] + response[0];
      if (now === value) {
        if (at >= time[waves.size - 1]) continue;
        waves.size--;
      }
      value = now;
      // A pulse narrower than the mean of its edges' slews never forms.
      const last = waves.size - 1;
      if (last >= first && at - time[last] <= NARROWEST_PULSE * (slew[last] + response[1])) waves.size--;
      else waves.push(at, response[1], 2 * net + edge, pin, cause);
    }
    waves.first[net] = first;
    waves.count[net] = waves.size - first;
  }

  private respondAlone(type: GateType, literal: number, edge: number, cause: number, load: number): void {
    const slew = this.waves.slew[cause];
    const delay = arcResponse(type, literal, edge, 'delay', slew, load);
    this.response[0] = delay === -Infinity ? 0 : delay;
    this.response[1] = Math.max(0, arcResponse(type, literal, edge, 'slew', slew, load));
  }

  /** A controlling edge pairs with the other pin's next edge, and any other with its last. */
  private respondTogether(
    table: PairTable,
    firstInput: number,
    pin: number,
    cause: number,
    controlling: number,
    load: number,
  ): boolean {
    const { time, slew, node, first } = this.waves;
    const other = 1 - pin;
    const partner = this.next[other] - 1 + controlling;
    if (partner >= this.stop[other] || partner < first[this.netlist.inputs[firstInput + other]]) return false;
    if ((node[partner] ^ node[cause]) & 1) return false;
    const zero = pin === 0 ? cause : partner;
    const one = pin === 0 ? partner : cause;
    const difference = time[one] - time[zero];
    const span = slew[zero] + slew[one];
    const { differences } = table;
    if (difference <= span * differences[0] || difference >= span * differences[differences.length - 1])
      return false;
    pairResponse(table, slew[zero], slew[one], difference, load, this.response);
    return true;
  }

  /** The one of these ends that moved last, or -1. */
  lastEnd(ends: number[]): number {
    const { waves } = this;
    let [last, latest] = [-1, -Infinity];
    for (const end of ends) {
      const { net } = this.netlist.ends[end];
      if (waves.count[net] === 0 || waves.time[waves.first[net] + waves.count[net] - 1] <= latest) continue;
      const at = waves.lastAt(end);
      if (at < 0 || waves.time[at] <= latest) continue;
      last = end;
      latest = waves.time[at];
    }
    return last;
  }

  delayAt(end: number): number {
    return end < 0 ? 0 : this.waves.time[this.waves.lastAt(end)];
  }

  witness(pair: PatternPair): Witness {
    const { waves } = this;
    const { ends } = this.netlist;
    this.run(pair);
    const end = this.lastEnd([...ends.keys()]);
    const hops = end < 0 ? [] : waves.hopsTo(waves.lastAt(end));
    return {
      before: pair.before.slice(),
      after: pair.after.slice(),
      delay: this.delayAt(end),
      start: waves.startOf(hops),
      end,
      hops,
      endsBefore: Uint8Array.from(ends, ({ net }) => waves.initial[net]),
      endsAfter: Uint8Array.from(ends, ({ net }) => waves.final(net)),
    };
  }
}

export function simulatePair(netlist: Netlist, pair: PatternPair): Simulation {
  const simulator = new Simulator(netlist);
  const witness = simulator.witness(pair);
  const { initial, first, count, time, slew, node } = simulator.waves;
  const transitionsOf = (net: number) =>
    Array.from({ length: count[net] }, (_, index) => {
      const at = first[net] + index;
      return { time: time[at], slew: slew[at], edge: (node[at] & 1) as Edge };
    });
  return { ...witness, initial, transitionsOf };
}
