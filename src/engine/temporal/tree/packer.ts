import type { Boxes } from '../boxes';
import type { Workload } from '../workload';
import { ALONG_X, ALONG_Y, LATER, NONE, type TTree } from './t-tree';

/**
 * Turns a T-tree into positions. The tree alone gives t. Cut at every right child, it falls into binary trees,
 * each of which packs in the (t, y) plane on a contour of its own. Last, a task goes to the right of every
 * earlier one that it meets in that plane.
 */
export class TreePacker {
  private readonly stack: Int32Array;
  private readonly roots: Int32Array;
  /** The contour: a linked list with one segment per node, each known by its end in t and its height in y. */
  private readonly next: Int32Array;
  private readonly end: Float64Array;
  private readonly level: Float64Array;
  /** Per task packed so far: its start, end, bottom, top and right side. */
  private readonly packed: Float64Array;
  private packedCount = 0;

  constructor(private readonly workload: Workload) {
    const { count } = workload;
    this.stack = new Int32Array(2 * count);
    this.roots = new Int32Array(count);
    this.next = new Int32Array(count + 2);
    this.end = new Float64Array(count + 2);
    this.level = new Float64Array(count + 2);
    this.packed = new Float64Array(5 * count);
  }

  schedule({ root, child, taskAt }: TTree, { t }: Boxes): void {
    const { stack } = this;
    const { duration } = this.workload;
    stack[0] = root;
    t[taskAt[root]] = 0;
    for (let size = 1; size > 0;) {
      const node = stack[--size];
      const task = taskAt[node];
      for (let direction = 0; direction < 3; direction++) {
        const below = child[3 * node + direction];
        if (below === NONE) continue;
        t[taskAt[below]] = direction === LATER ? t[task] + duration[task] : t[task];
        stack[size++] = below;
      }
    }
  }

  /** Gives x and y, after `schedule`. */
  place(tree: TTree, boxes: Boxes): void {
    const { roots } = this;
    roots[0] = tree.root;
    boxes.y[tree.taskAt[tree.root]] = 0;
    this.packedCount = 0;
    for (let done = 0, found = 1; done < found; done++)
      found = this.placeBinaryTree(tree, boxes, roots[done], found);
  }

  /** Adds the right children that it meets to `roots`, and returns their new number. */
  private placeBinaryTree(
    { child, taskAt, count }: TTree,
    boxes: Boxes,
    root: number,
    rootCount: number,
  ): number {
    const { next, end, level, stack, roots } = this;
    const { duration, instant } = this.workload;
    const { t, y, h } = boxes;
    next[count] = count + 1;
    end[count + 1] = Infinity;
    let found = rootCount;
    stack[0] = root;
    stack[1] = count;
    for (let size = 2; size > 0;) {
      const before = stack[--size];
      const node = stack[--size];
      const task = taskAt[node];
      const finish = t[task] + duration[task];
      let segment = next[before];
      let base = level[segment];
      while (end[segment] < finish - instant) {
        segment = next[segment];
        if (level[segment] > base) base = level[segment];
      }
      if (node !== root) y[task] = base;
      next[before] = node;
      next[node] = end[segment] <= finish + instant ? next[segment] : segment;
      end[node] = finish;
      level[node] = y[task] + h[task];
      this.placeAlongX(boxes, task);

      const beside = child[3 * node + ALONG_X];
      if (beside !== NONE) y[taskAt[(roots[found++] = beside)]] = y[task];
      if (child[3 * node + ALONG_Y] !== NONE) {
        stack[size++] = child[3 * node + ALONG_Y];
        stack[size++] = before;
      }
      if (child[3 * node + LATER] !== NONE) {
        stack[size++] = child[3 * node + LATER];
        stack[size++] = node;
      }
    }
    return found;
  }

  private placeAlongX({ x, y, t, w, h }: Boxes, task: number): void {
    const { packed } = this;
    const { duration, epsilon, instant } = this.workload;
    const start = t[task];
    const finish = start + duration[task];
    const bottom = y[task];
    const top = bottom + h[task];
    const own = 5 * this.packedCount++;
    let left = 0;
    // Backwards, the rightmost come first, and most of the rest fail the first test.
    for (let at = own - 5; at >= 0; at -= 5) {
      if (packed[at + 4] <= left) continue;
      const meets =
        +(packed[at] < finish) &
        +(packed[at + 1] > start) &
        +(packed[at + 2] < top) &
        +(packed[at + 3] > bottom);
      if (meets) left = packed[at + 4];
    }
    x[task] = left;
    packed[own] = start + instant;
    packed[own + 1] = finish - instant;
    packed[own + 2] = bottom + epsilon;
    packed[own + 3] = top - epsilon;
    packed[own + 4] = left + w[task];
  }
}
