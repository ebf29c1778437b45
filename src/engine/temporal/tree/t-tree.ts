import type { Random } from '../../random';

export const NONE = -1;
/** The left child starts when its parent ends. */
export const LATER = 0;
/** The middle child starts with its parent, further along y. */
export const ALONG_Y = 1;
/** The right child starts with its parent and at its y, further along x. */
export const ALONG_X = 2;

/** A T-tree (Yuh, Yang and Chang). Nodes and tasks are numbered apart, so a swap changes no links. */
export class TTree {
  readonly count: number;
  /** At 3·node + direction. */
  readonly child: Int32Array;
  /** The index in `child` that points to the node. */
  readonly slot: Int32Array;
  readonly taskAt: Int32Array;
  readonly nodeOf: Int32Array;

  /** `data` holds all the arrays, so that one copy saves or restores the tree. The root is in `child`'s last slot. */
  constructor(readonly data: Int32Array<ArrayBuffer>) {
    const count = (this.count = (data.length - 1) / 6);
    this.slot = data.subarray(0, count);
    this.taskAt = data.subarray(count, 2 * count);
    this.nodeOf = data.subarray(2 * count, 3 * count);
    this.child = data.subarray(3 * count);
  }

  /** Node i holds task i, and only the root is linked. */
  static rootedAt(root: number, count: number): TTree {
    const tree = new TTree(new Int32Array(6 * count + 1).fill(NONE));
    for (let node = 0; node < count; node++) tree.taskAt[node] = tree.nodeOf[node] = node;
    tree.link(root, 3 * count);
    return tree;
  }

  /** The tasks one after another. */
  static chain(order: Int32Array): TTree {
    const tree = TTree.rootedAt(order[0], order.length);
    for (let rank = 1; rank < order.length; rank++) tree.link(order[rank], 3 * order[rank - 1] + LATER);
    return tree;
  }

  /** The inverse of `taskSlots`. Nothing, unless they make one tree of all the tasks. */
  static ofTaskSlots(slots: number[]): TTree | undefined {
    const tree = TTree.rootedAt(slots.indexOf(NONE), slots.length);
    for (const [task, slot] of slots.entries())
      if (slot >= 0 && slot < 3 * slots.length) tree.link(task, slot);
    const reached = tree.root === NONE ? [] : [tree.root];
    for (const node of reached) reached.push(...tree.childrenOf(node).filter((child) => child !== NONE));
    return reached.length === slots.length ? tree : undefined;
  }

  /** By task: 3·its parent's task + its direction, or `NONE` for the root. */
  taskSlots(): number[] {
    return Array.from(this.nodeOf, (node) => {
      const slot = this.slot[node];
      return node === this.root ? NONE : 3 * this.taskAt[Math.floor(slot / 3)] + (slot % 3);
    });
  }

  /** By direction. */
  childrenOf(node: number): number[] {
    return [...this.child.subarray(3 * node, 3 * node + 3)];
  }

  get root(): number {
    return this.child[3 * this.count];
  }

  link(node: number, slot: number): void {
    this.child[slot] = node;
    if (node !== NONE) this.slot[node] = slot;
  }

  swap(task: number, other: number): void {
    const { taskAt, nodeOf } = this;
    const node = nodeOf[task];
    taskAt[(nodeOf[task] = nodeOf[other])] = task;
    taskAt[(nodeOf[other] = node)] = other;
  }

  /** Makes `task` a child of `target`. The child that it displaces hangs from it in the same direction. */
  move(task: number, target: number, direction: number, random: Random): void {
    const node = this.remove(task, random);
    const slot = 3 * this.nodeOf[target] + direction;
    this.link(this.child[slot], 3 * node + direction);
    this.link(node, slot);
  }

  /** Sinks the task until it has at most one child, splices it out, and returns its loose node. */
  private remove(task: number, random: Random): number {
    const { child } = this;
    for (;;) {
      const node = this.nodeOf[task];
      let children = 0;
      let chosen = NONE;
      for (let slot = 3 * node; slot < 3 * node + 3; slot++) {
        if (child[slot] === NONE) continue;
        children++;
        // Sinking to the side, where it can, moves fewer tasks in time.
        if (children === 1 || chosen === child[3 * node + LATER] || random.chance(0.5)) chosen = child[slot];
      }
      if (children <= 1) {
        this.link(chosen, this.slot[node]);
        child.fill(NONE, 3 * node, 3 * node + 3);
        return node;
      }
      this.swap(task, this.taskAt[chosen]);
    }
  }
}
