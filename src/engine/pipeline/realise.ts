import { spacedOffsets, type PathGraph, type Pipelining } from './graph';

/** Less than rounding error of a sum, in periods. */
const SETTLED = 1e-12;

/**
 * Positions for a given number of flip-flops on each edge, each as late as the slowest path into the edge allows.
 * They meet the period if any do; the checker tells. The arrivals are longest paths, by Bellman and Ford.
 */
export function realise({ edges, paths, period }: PathGraph, counts: number[]): Pipelining {
  const slowest = edges.map(() => 0);
  for (let round = 0, changed = true; changed && round <= edges.length; round++) {
    changed = false;
    for (const path of paths) {
      let arrival = 0;
      for (const edge of path.loop ? [...path.edges, ...path.edges] : path.edges) {
        if (counts[edge] > 0 && arrival > slowest[edge] + SETTLED * period) {
          slowest[edge] = arrival;
          changed = true;
        }
        const { delay } = edges[edge];
        arrival =
          counts[edge] > 0 ? Math.max(0, slowest[edge] + delay - counts[edge] * period) : arrival + delay;
      }
    }
  }
  return edges.map(({ delay }, edge) => spacedOffsets(period - slowest[edge], counts[edge], delay, period));
}
