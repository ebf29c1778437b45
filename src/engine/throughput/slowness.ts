import type { Layout } from '../floorplan/layout';
import { sum } from '../numeric';
import { CriticalSet } from './critical-set';
import { shortestCycles, type CyclePool } from './cycles';
import { Howard } from './howard';
import { elementsFor, type Cycle, type System } from './system';

export type Method = 'dynamic' | 'dynamic-star' | 'max-mean' | 'correlative' | 'area';

/** Each method's f(P), as clocks per token. */
export class Slowness {
  readonly set: CriticalSet;

  private readonly delays: Float64Array;
  private readonly observer: Howard;
  /** For the correlative method: per channel, 1 / the size of its smallest cycle, scaled to sum to 1. */
  private readonly shares: Float64Array | undefined;

  constructor(
    private readonly system: System,
    pool: CyclePool,
    method: Method,
  ) {
    const { channels, latencies } = system;
    this.set = new CriticalSet(system, pool);
    this.observer = new Howard(latencies.length, channels);
    this.delays = Float64Array.from(channels, ({ from }) => latencies[from]);
    if (!method.startsWith('dynamic')) this.set.shrink(0);
    if (method !== 'correlative' || pool.cycles.length === 0) return;
    const weights = new Float64Array(channels.length);
    for (const cycle of shortestCycles(latencies.length, channels)) weights[cycle[0]] = 1 / cycle.length;
    const total = sum(weights);
    this.shares = weights.map((weight) => weight / total);
  }

  /** Also brings `set.largest` up to date. */
  measure(layout: Layout): number {
    const { delays, shares, set } = this;
    this.pipeline(layout, delays);
    const average = set.measure(delays);
    if (!shares) return average;
    const { cyclic } = set.howard;
    let weighted = 0;
    for (let at = 0; at < cyclic.length; at++) weighted += shares[cyclic[at]] * delays[cyclic[at]];
    return weighted;
  }

  /** Between temperatures. `cooled` is the temperature over the first one. */
  cool(cooled: number): void {
    this.set.shrink(cooled);
    this.set.admitCritical(this.delays);
  }

  private pipeline({ x, y, w, h }: Layout, delays: Float64Array): void {
    const { channels, latencies, wclk } = this.system;
    const { cyclic } = this.set.howard;
    for (let at = 0; at < cyclic.length; at++) {
      const { from, to } = channels[cyclic[at]];
      const across = x[from] + w[from] / 2 - (x[to] + w[to] / 2);
      const up = y[from] + h[from] / 2 - (y[to] + h[to] / 2);
      delays[cyclic[at]] = latencies[from] + elementsFor(Math.abs(across) + Math.abs(up), wclk);
    }
  }

  /** The exact throughput of a plan, and a cycle that limits it. It works apart, so watching changes no run. */
  limit(layout: Layout): { throughput: number; critical: Cycle } {
    const { observer } = this;
    const delays = this.delays.slice();
    this.pipeline(layout, delays);
    return { throughput: 1 / observer.solve(delays), critical: observer.criticalCycle() };
  }
}
