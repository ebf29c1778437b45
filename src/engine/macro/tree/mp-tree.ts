export const NONE = -1;
/** The paper's right child and left child. */
export const BESIDE = 0;
export const ABOVE = 1;

/**
 * A packing subtree for each corner. Node `units + k` heads subtree k, whose root is its `BESIDE` child. The branch
 * that joins the subtrees never changes its form, so it is kept as their `order`.
 */
export class MpTree {
  readonly data: Int32Array<ArrayBuffer>;
  /** By `2 × node + link`. */
  readonly child: Int32Array;
  readonly parent: Int32Array;
  readonly unitAt: Int32Array;
  readonly nodeOf: Int32Array;
  /** By unit: which of its shapes it has. */
  readonly shape: Int32Array;
  readonly order: Int32Array;

  constructor(
    readonly units: number,
    readonly subtrees: number,
    data?: Int32Array<ArrayBuffer>,
  ) {
    const nodes = units + subtrees;
    this.data = data ?? new Int32Array(3 * nodes + 3 * units + subtrees);
    let used = 0;
    const take = (length: number) => this.data.subarray(used, (used += length));
    [this.child, this.parent] = [take(2 * nodes), take(nodes)];
    [this.unitAt, this.nodeOf, this.shape, this.order] = [
      take(units),
      take(units),
      take(units),
      take(subtrees),
    ];
    if (data) return;
    this.data.fill(NONE, 0, 3 * nodes);
    for (const list of [this.unitAt, this.nodeOf, this.order]) list.forEach((_, at) => (list[at] = at));
  }

  rootOf(subtree: number): number {
    return this.child[2 * (this.units + subtree)];
  }

  subtreeOf(unit: number): number {
    let node = this.nodeOf[unit];
    while (node < this.units) node = this.parent[node];
    return node - this.units;
  }

  swap(a: number, b: number): void {
    const { unitAt, nodeOf } = this;
    const node = nodeOf[a];
    nodeOf[a] = nodeOf[b];
    nodeOf[b] = node;
    unitAt[nodeOf[a]] = a;
    unitAt[node] = b;
  }

  /** What hung on that link of `parent` now hangs on the same link of `node`. */
  insert(node: number, parent: number, link: number): void {
    this.child[2 * node] = this.child[2 * node + 1] = NONE;
    this.attach(this.child[2 * parent + link], node, link);
    this.attach(node, parent, link);
  }

  /** The child on link `heir` takes its place. The other goes to the end of the heir's chain of its own kind. */
  remove(node: number, heir: number): void {
    const { child, parent } = this;
    if (child[2 * node + heir] === NONE) heir = 1 - heir;
    const successor = child[2 * node + heir];
    this.attach(successor, parent[node], child[2 * parent[node]] === node ? BESIDE : ABOVE);
    const orphan = child[2 * node + 1 - heir];
    if (orphan === NONE) return;
    let end = successor;
    while (child[2 * end + 1 - heir] !== NONE) end = child[2 * end + 1 - heir];
    this.attach(orphan, end, 1 - heir);
  }

  private attach(node: number, parent: number, link: number): void {
    this.child[2 * parent + link] = node;
    if (node !== NONE) this.parent[node] = parent;
  }
}
