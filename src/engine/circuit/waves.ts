import type { Analysis } from './circuit';

/** What one analysis recorded. */
export interface Waves {
  type: Analysis['type'];
  /** `time`, `frequency`, `temp` or the name of the element swept; empty for an operating point. */
  sweepName: string;
  /** An operating point has the one value 0. A nested sweep repeats its inner values. */
  sweep: Float64Array;
  /** The outer sweep of a nested one: a curve per value, one after the other. */
  outer?: { name: string; values: number[] };
  /** In a deck with steps: which one this belongs to, counted from 1. */
  step?: number;
  /** By lower-case name: `v(out)`, `v(a,b)`, `i(v1)`. In an `ac`, real and imaginary parts alternate. */
  signals: Record<string, Float64Array>;
}
