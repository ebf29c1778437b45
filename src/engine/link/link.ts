/**
 * A wire cut into equal stages by flip-flops or latches, after Zhang, Hu and Chen, "Statistical timing analysis
 * in sequential circuit for on-chip global interconnect pipelining". Times are in picoseconds.
 */
import type { Spread } from './spread';

export type Element = 'dff' | 'latch';

export interface Delay {
  mean: number;
  spread: Spread;
}

export interface Link {
  element: Element;
  stages: number;
  /** Of one stage. */
  wire: Delay;
  /** From the clock's rising edge to Q. */
  prop: Delay;
  setup: Delay;
  /** From D to Q, through a transparent latch. */
  data: Delay;
  /** Of the clock period. */
  jitter: Spread;
}

export interface Region {
  /** 0 for flip-flops, which no clock is too slow for. */
  minGhz: number;
  maxGhz: number;
}

/** The paper's Table I, for 0.18 µm. Its wire of 110 ps is 1.4 mm long. */
export const TABLE_I = {
  dff: { setup: { mean: 94, sigma: 9 }, prop: { mean: 120, sigma: 13 } },
  latch: { setup: { mean: 119, sigma: 13 }, prop: { mean: 116, sigma: 13 } },
  wire: { mean: 110, sigma: 9 },
  clockSigma: 17,
};

/** Turns a period in ps into a frequency in GHz, and back. */
export function reciprocal(value: number): number {
  return 1000 / value;
}

export function resized(link: Link, stages: number, wirePs: number): Link {
  return { ...link, stages, wire: { ...link.wire, mean: wirePs } };
}
