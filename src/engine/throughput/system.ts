/** A latency-insensitive system: blocks that exchange tokens over channels, which are pipelined to meet the clock. */
import type { Arc } from '../graph/order';

export interface System {
  /** Between blocks, by index. No two join the same blocks in the same direction. */
  channels: Arc[];
  /** Per block, the clocks from its inputs to its output: a whole number, at least 1. */
  latencies: number[];
  /** How far a signal travels in one clock. */
  wclk: number;
}

/** The channels of a cycle, by index, in their order. */
export type Cycle = number[];

/** A length of exactly three clocks needs three elements, even where 0.3 / 0.1 rounds to just below 3. */
const ROUNDING = 1e-9;

/** The thesis's equation 6. */
export function elementsFor(length: number, wclk: number): number {
  return Math.floor(length / wclk + ROUNDING);
}

/** Clocks round the cycle per block on it. A channel's delay is its sender's latency plus its elements. */
export function cycleMean(cycle: Cycle, delays: ArrayLike<number>): number {
  let clocks = 0;
  for (let at = 0; at < cycle.length; at++) clocks += delays[cycle[at]];
  return clocks / cycle.length;
}

/** The same for every rotation of a cycle. */
export function cycleKey(cycle: Cycle): string {
  return cycle.toSorted((a, b) => a - b).join();
}

export function meetsTarget(throughput: number, target: number): boolean {
  return throughput >= target - ROUNDING;
}
