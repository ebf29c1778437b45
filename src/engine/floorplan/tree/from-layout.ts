import { indices } from '../../numeric';
import type { Layout } from '../layout';
import { BStarTree, NONE } from './b-star-tree';

const MAX_SWEEPS = 20;

/**
 * The B*-tree of a layout pushed left and down as far as it goes. A layout that is compact already packs
 * back to itself; any other, even one with overlaps, keeps roughly its arrangement.
 */
export function treeFromLayout(source: Layout): BStarTree {
  const { x, y, w, h, count } = source.clone();
  const epsilon = 1e-11 * (source.right() + source.top());
  let leftOf = pushToZero(x, w, y, h, epsilon).stoppedBy;
  for (let sweep = 0; sweep < MAX_SWEEPS && pushToZero(y, h, x, w, epsilon).moved; sweep++) {
    leftOf = pushToZero(x, w, y, h, epsilon).stoppedBy;
  }

  // Of the blocks that lean on one block, the lowest is its left child and each next one a right child.
  const tree = BStarTree.unlinked(count);
  const lastLeaning = new Map<number, number>();
  for (const block of indices(count).sort((a, b) => y[a] - y[b])) {
    const support = leftOf[block];
    const below = lastLeaning.get(support);
    lastLeaning.set(support, block);
    tree.parent[block] = below ?? support;
    if (below !== undefined) tree.right[below] = block;
    else if (support === NONE) tree.root = block;
    else tree.left[support] = block;
  }
  return tree;
}

/** Slides every block along one axis until it meets the wall or another block, which is recorded. */
function pushToZero(
  along: Float64Array,
  length: Float64Array,
  across: Float64Array,
  breadth: Float64Array,
  epsilon: number,
): { moved: boolean; stoppedBy: Int32Array } {
  const order = indices(along.length).sort((a, b) => along[a] - along[b]);
  const stoppedBy = new Int32Array(along.length).fill(NONE);
  let moved = false;
  order.forEach((block, rank) => {
    let position = 0;
    for (let earlier = 0; earlier < rank; earlier++) {
      const other = order[earlier];
      const edge = along[other] + length[other];
      if (edge <= position) continue;
      const passes =
        across[other] + breadth[other] <= across[block] + epsilon ||
        across[block] + breadth[block] <= across[other] + epsilon;
      if (passes) continue;
      position = edge;
      stoppedBy[block] = other;
    }
    moved ||= Math.abs(position - along[block]) > epsilon;
    along[block] = position;
  });
  return { moved, stoppedBy };
}
