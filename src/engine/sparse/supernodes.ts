import type { Layout } from './layout';

/**
 * For each step, how many columns of L from there on are nested: each has the next one's pivot row and
 * then exactly the next one's rows. Such columns share one pass over their row indices.
 */
export function supernodeWidths({ head, start, row, diagonal }: Layout): Int32Array {
  const width = new Int32Array(head).fill(1);
  for (let step = head - 2; step >= 0; step--) {
    let own = diagonal[step] + 1;
    let next = diagonal[step + 1];
    const end = start[step + 1];
    if (end - own !== start[step + 2] - next) continue;
    while (own < end && row[own] === row[next++]) own++;
    if (own === end) width[step] = width[step + 1] + 1;
  }
  return width;
}

/** Applies to x every column of L that the column of U at `step` names. */
export function applyUpper(
  layout: Layout,
  values: Float64Array,
  width: Int32Array,
  x: Float64Array,
  step: number,
): void {
  const { start, row, diagonal } = layout;
  // A column of U that enters a supernode has every later row of it, up to the diagonal.
  for (let at = start[step], end = diagonal[step]; at < end;) {
    at += applyLower(layout, values, x, row[at], Math.min(width[row[at]], end - at));
  }
}

/**
 * Forward substitution in x with the columns of L from `step` on: four or two at once within a supernode,
 * and never more than `limit`. Returns how many it applied.
 */
export function applyLower(
  layout: Layout,
  values: Float64Array,
  x: Float64Array,
  step: number,
  limit: number,
): number {
  const { start, row, diagonal } = layout;
  let a = diagonal[step] + 1;
  const end = start[step + 1];
  const xa = x[step];
  if (limit < 2) {
    for (; a < end; a++) x[row[a]] -= values[a] * xa;
    return 1;
  }
  let b = diagonal[step + 1] + 1;
  const xb = (x[step + 1] -= values[a++] * xa);
  if (limit < 4) {
    for (; a < end; a++, b++) x[row[a]] -= values[a] * xa + values[b] * xb;
    return 2;
  }
  let c = diagonal[step + 2] + 1;
  let d = diagonal[step + 3] + 1;
  const xc = (x[step + 2] -= values[a++] * xa + values[b++] * xb);
  const xd = (x[step + 3] -= values[a++] * xa + values[b++] * xb + values[c++] * xc);
  // Mutual inductances are stored zeros at DC.
  if (xa === 0 && xb === 0 && xc === 0 && xd === 0) return 4;
  for (; a < end; a = (a + 1) | 0, b = (b + 1) | 0, c = (c + 1) | 0, d = (d + 1) | 0) {
    x[row[a]] -= values[a] * xa + values[b] * xb + (values[c] * xc + values[d] * xd);
  }
  return 4;
}
