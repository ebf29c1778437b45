import type { Edge } from '../cells';
import type { Hop, Netlist } from '../netlist';

/** The transitions of all nets in one pool. A net's are consecutive, and a new waveform leaves the old one in place. */
export class Waveforms {
  /** By net. */
  readonly initial: Uint8Array;
  readonly first: Int32Array;
  readonly count: Int32Array;
  /** By transition. `node` is `2 × net + edge`, and `cause` the transition on `pin` that led to it, or -1. */
  time = new Float64Array(0);
  slew = new Float64Array(0);
  node = new Int32Array(0);
  pin = new Int32Array(0);
  cause = new Int32Array(0);
  size = 0;
  private readonly startOfNet: Map<number, number>;

  constructor(private readonly netlist: Netlist) {
    const nets = netlist.driver.length;
    this.initial = new Uint8Array(nets);
    this.first = new Int32Array(nets);
    this.count = new Int32Array(nets);
    this.startOfNet = new Map(netlist.starts.map(({ net }, start) => [net, start]));
    for (const { net, value } of netlist.constants) this.initial[net] = Number(value);
  }

  reserve(more: number): void {
    if (this.size + more <= this.time.length) return;
    const room = 2 * (this.size + more) + 1024;
    const moved = <T extends Float64Array | Int32Array>(from: T, to: T) => (to.set(from), to);
    this.time = moved(this.time, new Float64Array(room));
    this.slew = moved(this.slew, new Float64Array(room));
    this.node = moved(this.node, new Int32Array(room));
    this.pin = moved(this.pin, new Int32Array(room));
    this.cause = moved(this.cause, new Int32Array(room));
  }

  push(time: number, slew: number, node: number, pin: number, cause: number): void {
    const at = this.size++;
    this.time[at] = time;
    this.slew[at] = slew;
    this.node[at] = node;
    this.pin[at] = pin;
    this.cause[at] = cause;
  }

  final(net: number): number {
    return this.initial[net] ^ (this.count[net] & 1);
  }

  /** The last transition at an end that came by a timed path, or -1. */
  lastAt(end: number): number {
    const { net } = this.netlist.ends[end];
    for (let at = this.first[net] + this.count[net] - 1; at >= this.first[net]; at--)
      if (this.netlist.exceptions.length === 0 || !this.isExcepted(at, end)) return at;
    return -1;
  }

  hopsTo(transition: number): Hop[] {
    const hops: Hop[] = [];
    for (let at = transition; at >= 0; at = this.cause[at]) {
      const [net, edge] = [this.node[at] >> 1, (this.node[at] & 1) as Edge];
      hops.push({ net, pin: this.pin[at], edge, arrival: this.time[at], slew: this.slew[at] });
    }
    return hops.reverse();
  }

  startOf(hops: Hop[]): number {
    return this.startOfNet.get(hops[0]?.net) ?? -1;
  }

  private isExcepted(transition: number, end: number): boolean {
    const hops = this.hopsTo(transition);
    const start = this.startOf(hops);
    return this.netlist.exceptions.some(({ from, through, to }) => {
      if ((from && !from.includes(start)) || (to && !to.includes(end))) return false;
      let passed = 0;
      for (const { net } of hops) if (through[passed]?.includes(net)) passed++;
      return passed === through.length;
    });
  }
}
