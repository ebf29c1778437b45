import type { QuotientGraph } from './quotient-graph';

/**
 * Lists the eliminated vertices so that each subtree of elements is contiguous. The fill is the same, but
 * columns with like patterns become neighbours, which makes supernodes and helps the cache.
 */
export function postorder({ absorbedBy, nextMember }: QuotientGraph, pivots: number[]): Int32Array {
  const size = absorbedBy.length;
  const subtree = new Int32Array(size);
  let rootsEnd = 0;
  for (const pivot of pivots) {
    subtree[pivot]++;
    for (let member = nextMember[pivot]; member !== pivot; member = nextMember[member]) subtree[pivot]++;
    if (absorbedBy[pivot] >= 0) subtree[absorbedBy[pivot]] += subtree[pivot];
    else rootsEnd += subtree[pivot];
  }

  // Parents are eliminated after their children, so a backward pass hands each child its range.
  const order = new Int32Array(size);
  const freeEnd = new Int32Array(size);
  for (let step = pivots.length - 1; step >= 0; step--) {
    const pivot = pivots[step];
    const parent = absorbedBy[pivot];
    let end = parent >= 0 ? freeEnd[parent] : rootsEnd;
    if (parent >= 0) freeEnd[parent] -= subtree[pivot];
    else rootsEnd -= subtree[pivot];
    for (let member = nextMember[pivot]; member !== pivot; member = nextMember[member]) order[--end] = member;
    order[--end] = pivot;
    freeEnd[pivot] = end;
  }
  return order;
}
