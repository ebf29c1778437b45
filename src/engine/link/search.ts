/** Searches along one positive variable. */
import { geometricMix, indices } from '../numeric';

const GOLDEN = (3 - Math.sqrt(5)) / 2;
const SCAN_POINTS = 10;

/** A scan finds the valley, as `cost` may be flat elsewhere; golden sections then narrow it to `tolerance`. */
export function minimise(cost: (x: number) => number, from: number, to: number, tolerance: number): number {
  const scan = indices(SCAN_POINTS).map((at) => geometricMix(from, to, at / (SCAN_POINTS - 1)));
  const costs = scan.map(cost);
  let least = Math.min(...costs);
  const at = costs.indexOf(least);
  let [low, best, high] = [scan[Math.max(0, at - 1)], scan[at], scan[Math.min(SCAN_POINTS - 1, at + 1)]];
  while (high - low > tolerance * best) {
    const probe = best + GOLDEN * (high - best > best - low ? high - best : low - best);
    const value = cost(probe);
    const [kept, dropped] = value < least ? [probe, best] : [best, probe];
    if (dropped < kept) low = dropped;
    else high = dropped;
    [best, least] = [kept, Math.min(least, value)];
  }
  return best;
}

/** Walks from `inside` by `factor` until `excess` is positive, and returns the last x at which it is not. */
export function boundary(excess: (x: number) => number, inside: number, factor: number): number {
  let [good, below] = [inside, excess(inside)];
  let [bad, above] = [good * factor, excess(good * factor)];
  for (let tries = 0; above <= 0; tries++) {
    if (tries === 100) return bad;
    [good, below, bad] = [bad, above, bad * factor];
    above = excess(bad);
  }
  // False position, where an end that stays twice has its value halved (the Illinois rule).
  for (let tries = 0, side = 0; tries < 60 && Math.abs(bad - good) > 1e-6 * good; tries++) {
    const probe = good + (bad - good) * Math.min(0.999, Math.max(0.001, below / (below - above)));
    const value = excess(probe);
    if (value > 0) [bad, above, below, side] = [probe, value, side > 0 ? below / 2 : below, 1];
    else [good, below, above, side] = [probe, value, side < 0 ? above / 2 : above, -1];
  }
  return good;
}
