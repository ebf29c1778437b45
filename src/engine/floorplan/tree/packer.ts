import type { Instance } from '../instance';
import type { Layout } from '../layout';
import { NONE, type BStarTree } from './b-star-tree';

/**
 * Turns a B*-tree into positions in linear time. The tree gives each block its x; its y is the highest
 * point beneath it of the contour, the upper edge of all the blocks packed before it.
 *
 * The contour is a linked list with one segment per node, each known by its right end and its height.
 */
export class Packer {
  width = 0;
  height = 0;

  private readonly next: Int32Array;
  private readonly end: Float64Array;
  private readonly level: Float64Array;
  /** Right children still to pack, each with the segment that ends where it begins. */
  private readonly pending: Int32Array;

  constructor(private readonly instance: Instance) {
    this.next = new Int32Array(instance.count + 2);
    this.end = new Float64Array(instance.count + 2);
    this.level = new Float64Array(instance.count + 2);
    this.pending = new Int32Array(2 * instance.count);
  }

  pack(tree: BStarTree, layout: Layout): void {
    const { next, end, level, pending } = this;
    const { count, epsilon, isFixed } = this.instance;
    const { left, right, blockAt } = tree;
    const { x, y, w, h } = layout;
    const hasFixed = this.instance.fixed.length > 0;
    const head = count;
    const floor = count + 1;
    next[head] = floor;
    end[floor] = Infinity;

    let width = 0;
    let height = 0;
    let waiting = 0;
    let node = tree.root;
    let before = head;
    for (;;) {
      const block = blockAt[node];
      const from = end[before];
      const to = from + w[block];
      let segment = next[before];
      let base = level[segment];
      while (end[segment] < to - epsilon) {
        segment = next[segment];
        if (level[segment] > base) base = level[segment];
      }
      next[before] = node;
      next[node] = end[segment] <= to + epsilon ? next[segment] : segment;
      end[node] = to;

      if (hasFixed && isFixed[block]) {
        // A pre-placed block's node only leaves a gap of its width, unless it falls on the block itself.
        const inPlace = Math.abs(from - x[block]) <= epsilon && base <= y[block] + epsilon;
        level[node] = inPlace ? y[block] + h[block] : base;
      } else {
        x[block] = from;
        y[block] = hasFixed ? this.clearOfFixed(layout, block, base) : base;
        level[node] = y[block] + h[block];
      }
      if (x[block] + w[block] > width) width = x[block] + w[block];
      if (y[block] + h[block] > height) height = y[block] + h[block];

      // The left subtree lies wholly to the right, so `before` is still on the contour afterwards.
      if (right[node] !== NONE) {
        pending[waiting++] = right[node];
        pending[waiting++] = before;
      }
      if (left[node] !== NONE) {
        before = node;
        node = left[node];
      } else if (waiting > 0) {
        before = pending[--waiting];
        node = pending[--waiting];
      } else {
        break;
      }
    }
    this.width = width;
    this.height = height;
  }

  /** The lowest y from `base` up at which the block touches no pre-placed block. */
  private clearOfFixed({ x, y, w, h }: Layout, block: number, base: number): number {
    const { fixed, epsilon } = this.instance;
    let bottom = base;
    for (let index = 0; index < fixed.length; index++) {
      const other = fixed[index];
      const beside = x[block] + w[block] <= x[other] + epsilon || x[other] + w[other] <= x[block] + epsilon;
      if (beside || bottom + h[block] <= y[other] + epsilon || y[other] + h[other] <= bottom + epsilon)
        continue;
      bottom = y[other] + h[other];
      index = -1;
    }
    return bottom;
  }
}
