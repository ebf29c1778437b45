import type { Random } from '../../random';

export const NONE = -1;

/**
 * A B*-tree (Chang, Chang, Wu and Wu, DAC 2000). A left child abuts its parent's right edge; a right child
 * sits above its parent, at the same x.
 *
 *        a            +---+
 *       / \           | c |
 *      b   c          +---+-+---+
 *                     |  a  | b |
 *                     +-----+---+
 *
 * Nodes and blocks are numbered apart, so a swap exchanges two labels and no links.
 */
export class BStarTree {
  readonly count: number;
  readonly left: Int32Array;
  readonly right: Int32Array;
  readonly parent: Int32Array;
  readonly blockAt: Int32Array;
  readonly nodeOf: Int32Array;

  /** `data` holds the five arrays above and then the root, so that one copy saves or restores the tree. */
  constructor(readonly data: Int32Array<ArrayBuffer>) {
    const count = (data.length - 1) / 5;
    const column = (index: number) => data.subarray(index * count, (index + 1) * count);
    this.count = count;
    this.left = column(0);
    this.right = column(1);
    this.parent = column(2);
    this.blockAt = column(3);
    this.nodeOf = column(4);
  }

  /** Node i holds block i, and nothing is linked yet. */
  static unlinked(count: number): BStarTree {
    const tree = new BStarTree(new Int32Array(5 * count + 1).fill(NONE));
    for (let node = 0; node < count; node++) tree.blockAt[node] = tree.nodeOf[node] = node;
    return tree;
  }

  static complete(count: number): BStarTree {
    const tree = BStarTree.unlinked(count);
    tree.root = 0;
    for (let node = 1; node < count; node++) tree.insert(node, (node - 1) >> 1, node % 2 === 1, false);
    return tree;
  }

  get root(): number {
    return this.data[5 * this.count];
  }

  set root(node: number) {
    this.data[5 * this.count] = node;
  }

  /** The blocks in the order that they are packed: a node, its left subtree, then its right. */
  depthFirst(): number[] {
    const order: number[] = [];
    for (const pending = [this.root]; pending.length > 0;) {
      const node = pending.pop() ?? NONE;
      if (node === NONE) continue;
      order.push(this.blockAt[node]);
      pending.push(this.right[node], this.left[node]);
    }
    return order;
  }

  swap(blockA: number, blockB: number): void {
    const { blockAt, nodeOf } = this;
    const nodeA = nodeOf[blockA];
    const nodeB = nodeOf[blockB];
    blockAt[nodeA] = blockB;
    blockAt[nodeB] = blockA;
    nodeOf[blockA] = nodeB;
    nodeOf[blockB] = nodeA;
  }

  /** Takes `block` out and makes it a child of `target`, another block. */
  move(block: number, target: number, random: Random): void {
    const node = this.remove(block, random);
    const asLeft = random.chance(0.5);
    this.insert(node, this.nodeOf[target], asLeft, random.chance(0.8) === asLeft);
  }

  /** The same by hand, with no chance in it. A block that leaves two children is replaced by the left one. */
  moveUnder(block: number, target: number, asLeft: boolean): void {
    const node = this.remove(block);
    this.insert(node, this.nodeOf[target], asLeft, asLeft);
  }

  /** Links a loose node under `parent`. The child it displaces hangs from it, on the side chosen. */
  insert(node: number, parent: number, asLeft: boolean, displacedLeft: boolean): void {
    const side = asLeft ? this.left : this.right;
    const displaced = side[parent];
    side[parent] = node;
    this.parent[node] = parent;
    this.left[node] = displacedLeft ? displaced : NONE;
    this.right[node] = displacedLeft ? NONE : displaced;
    if (displaced !== NONE) this.parent[displaced] = node;
  }

  /** Sinks the block until it has at most one child, splices it out, and returns its loose node. */
  private remove(block: number, random?: Random): number {
    const { left, right, parent } = this;
    let node = this.nodeOf[block];
    while (left[node] !== NONE && right[node] !== NONE) {
      node = !random || random.chance(0.5) ? left[node] : right[node];
      this.swap(block, this.blockAt[node]);
    }
    const child = left[node] === NONE ? right[node] : left[node];
    const above = parent[node];
    if (child !== NONE) parent[child] = above;
    if (above === NONE) this.root = child;
    else if (left[above] === node) left[above] = child;
    else right[above] = child;
    return node;
  }
}
