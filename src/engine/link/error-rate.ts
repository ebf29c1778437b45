import { LatchChain } from './latch-chain';
import type { Link } from './link';
import { chanceAbove, convolved, scaled } from './spread';

/** The bit error rate at a mean clock period. */
export type ErrorRate = (period: number) => number;

export function errorRateOf(link: Link): ErrorRate {
  if (link.element === 'latch') {
    const chain = new LatchChain(link);
    return (period) => chain.ber(period);
  }
  const { prop, wire, setup, jitter, stages } = link;
  const overshoot = convolved(prop.spread, wire.spread, setup.spread, scaled(jitter, -1));
  const needed = prop.mean + wire.mean + setup.mean;
  // Equation 8, 1 - q^N, in a form that keeps a tiny 1 - q. The printed equation 11 has the wrong sign.
  return (period) => 0 - Math.expm1(stages * Math.log1p(-chanceAbove(overshoot, period - needed)));
}

/** Equation 23, in Gb/s. */
export function throughput(ghz: number, ber: number): number {
  return ghz * (1 - ber);
}
