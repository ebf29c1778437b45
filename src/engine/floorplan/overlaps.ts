import type { Layout } from './layout';

/** Of a block's side. Less is rounding. */
const SLACK = 1e-9;

/** Whether any two blocks overlap, by a sweep from the left. */
export function hasOverlap({ count, x, y, w, h }: Layout): boolean {
  const order = Int32Array.from({ length: count }, (_, block) => block).sort((a, b) => x[a] - x[b]);
  return order.some((a, rank) => {
    const [right, slack] = [x[a] + w[a] * (1 - SLACK), h[a] * SLACK];
    for (let next = rank + 1; next < count && x[order[next]] < right; next++) {
      const b = order[next];
      if (y[b] < y[a] + h[a] - slack && y[a] < y[b] + h[b] - slack) return true;
    }
    return false;
  });
}
