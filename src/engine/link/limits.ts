/** How fast a link can go. BER is taken to have one valley: too early on one side of it, too late on the other. */
import { clamp } from '../numeric';
import { errorRateOf, throughput } from './error-rate';
import { reciprocal, type Link, type Region } from './link';
import { boundary, minimise } from './search';
import { staticPeriods } from './worst-case';

export interface Limits {
  reliable: Region | null;
  /** The greatest throughput at any BER, and its clock. */
  peakGbps: number;
  peakGhz: number;
  /** The greatest throughput within the reliable region. */
  reliableGbps: number | null;
}

export function limitsOf(link: Link, target: number): Limits {
  const rate = errorRateOf(link);
  const berAt = (ghz: number) => rate(reciprocal(ghz));
  const gbpsAt = (ghz: number) => throughput(ghz, berAt(ghz));
  const excess = (ghz: number) => Math.log(Math.max(berAt(ghz), 1e-300) / target);

  const isLatch = link.element === 'latch';
  const [least, most] = staticPeriods(link, 0);
  const longest = isLatch ? 1.1 * Math.max(least, most) : 1.1 * staticPeriods(link, 12)[0];
  const [slow, fast] = [reciprocal(longest), reciprocal(0.9 * Math.min(least, most))];
  const peakGhz = minimise((ghz) => -gbpsAt(ghz), slow, fast, 5e-4);
  const peak = { peakGbps: gbpsAt(peakGhz), peakGhz };

  // At the peak BER is already rising, so the valley is on its slow side.
  const safest = excess(peakGhz) <= 0 ? peakGhz : isLatch ? minimise(excess, slow, peakGhz, 1e-3) : slow;
  if (excess(safest) > 0) return { reliable: null, ...peak, reliableGbps: null };
  const minGhz = isLatch ? boundary(excess, safest, 1 / 1.15) : 0;
  const maxGhz = boundary(excess, safest, 1.15);
  return { reliable: { minGhz, maxGhz }, ...peak, reliableGbps: gbpsAt(clamp(peakGhz, minGhz, maxGhz)) };
}
