import type { Arc } from '../graph/order';
import { cyclicArcs } from './cycles';
import type { Cycle } from './system';

const [UNSEEN, ON_PATH, VALUED] = [0, 1, 2];

/**
 * The maximum cycle mean by Howard's policy iteration. Each node follows one arc, and changes to another that
 * leads to a slower cycle, or to the same by a longer way. The policy is kept from one call to the next, so
 * after a small change of the delays a few passes suffice.
 */
export class Howard {
  /** The arcs on a cycle. No others matter. */
  readonly cyclic: Int32Array;

  private readonly from: Int32Array;
  private readonly to: Int32Array;
  private readonly nodes: Int32Array;
  private readonly policy: Int32Array;
  /** The mean of the cycle that a node's policy leads to, and the delay on the way in excess of that mean. */
  private readonly mean: Float64Array;
  private readonly excess: Float64Array;
  private readonly state: Uint8Array;
  private readonly path: Int32Array;
  private critical = -1;

  constructor(count: number, arcs: Arc[]) {
    this.cyclic = Int32Array.from(cyclicArcs(count, arcs));
    this.from = Int32Array.from(arcs, ({ from }) => from);
    this.to = Int32Array.from(arcs, ({ to }) => to);
    this.nodes = Int32Array.from(new Set(this.cyclic.map((arc) => this.from[arc])));
    this.policy = new Int32Array(count);
    for (const arc of this.cyclic) this.policy[this.from[arc]] = arc;
    this.mean = new Float64Array(count);
    this.excess = new Float64Array(count);
    this.state = new Uint8Array(count);
    this.path = new Int32Array(count);
  }

  /** `delays` are whole numbers, per arc. Without a cycle a token leaves on every clock, so the answer is 1. */
  solve(delays: Float64Array): number {
    if (this.nodes.length === 0) return 1;
    do this.evaluate(delays);
    while (this.improve(delays));
    return this.mean[this.critical];
  }

  /** A cycle with the mean last returned. */
  criticalCycle(): Cycle {
    const { policy, to, critical } = this;
    if (critical < 0) return [];
    const cycle = [policy[critical]];
    for (let node = to[cycle[0]]; node !== critical; node = to[policy[node]]) cycle.push(policy[node]);
    return cycle;
  }

  private evaluate(delays: Float64Array): void {
    const { nodes, policy, to, state } = this;
    state.fill(UNSEEN);
    this.critical = -1;
    for (let at = 0; at < nodes.length; at++) {
      let node = nodes[at];
      while (state[node] === UNSEEN) {
        state[node] = ON_PATH;
        node = to[policy[node]];
      }
      if (state[node] === ON_PATH) this.valueBackwards(to[policy[this.anchorCycle(node, delays)]], delays);
      this.valueBackwards(nodes[at], delays);
    }
  }

  /** Values the lowest node of a cycle. A cycle that stays keeps its anchor, which makes the iteration end. */
  private anchorCycle(start: number, delays: Float64Array): number {
    const { policy, to, mean } = this;
    let anchor = start;
    let clocks = delays[policy[start]];
    let size = 1;
    for (let node = to[policy[start]]; node !== start; node = to[policy[node]]) {
      clocks += delays[policy[node]];
      size++;
      if (node < anchor) anchor = node;
    }
    mean[anchor] = clocks / size;
    this.excess[anchor] = 0;
    this.state[anchor] = VALUED;
    if (this.critical < 0 || mean[anchor] > mean[this.critical]) this.critical = anchor;
    return anchor;
  }

  /** Values the nodes from `start` up to the first that has a value. */
  private valueBackwards(start: number, delays: Float64Array): void {
    const { policy, to, state, path, mean, excess } = this;
    let length = 0;
    for (let node = start; state[node] !== VALUED; node = to[policy[node]]) path[length++] = node;
    while (length > 0) {
      const node = path[--length];
      const arc = policy[node];
      mean[node] = mean[to[arc]];
      excess[node] = delays[arc] - mean[node] + excess[to[arc]];
      state[node] = VALUED;
    }
  }

  private improve(delays: Float64Array): boolean {
    const { cyclic, from, to, policy, mean, excess } = this;
    // Under one mean p/q, excesses are multiples of 1/q: a smaller gain is rounding error.
    const leastGain = 0.5 / this.nodes.length;
    let changed = false;
    for (let at = 0; at < cyclic.length; at++) {
      const arc = cyclic[at];
      const tail = from[arc];
      const head = to[arc];
      if (mean[head] < mean[tail]) continue;
      const offered = delays[arc] - mean[head] + excess[head];
      if (mean[head] === mean[tail] && offered < excess[tail] + leastGain) continue;
      policy[tail] = arc;
      mean[tail] = mean[head];
      excess[tail] = offered;
      changed = true;
    }
    return changed;
  }
}
