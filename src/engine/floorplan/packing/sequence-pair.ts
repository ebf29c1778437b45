import type { Size } from '../../geometry';
import { DOUBLE_ZERO } from '../../numeric';
import type { Layout } from '../layout';

/**
 * Two orders of the blocks (Murata and others), which relate every pair:
 *
 *     (… a … b …, … a … b …)   a is left of b
 *     (… b … a …, … a … b …)   a is below b
 *
 * So a block's x is the heaviest common subsequence of what precedes it in both, weighted by width.
 */
export class SequencePair {
  readonly count: number;
  /** The blocks of each sequence, in order. */
  readonly order: Int32Array[];
  /** Where each block is in each sequence. */
  readonly rank: Int32Array[];
  /** Both orders, then both ranks, so that a copy is a single call. */
  readonly data: Int32Array<ArrayBuffer>;

  /** A Fenwick tree over the second sequence, of the furthest edge among the blocks placed so far. */
  private readonly edges: Float64Array;
  private readonly size = { width: DOUBLE_ZERO, height: DOUBLE_ZERO };

  constructor(first: ArrayLike<number>, second: ArrayLike<number> = first) {
    const count = (this.count = first.length);
    this.data = new Int32Array(4 * count);
    const column = (index: number) => this.data.subarray(index * count, (index + 1) * count);
    this.order = [column(0), column(1)];
    this.rank = [column(2), column(3)];
    this.edges = new Float64Array(count + 1);
    for (let at = 0; at < count; at++) {
      this.put(0, first[at], at);
      this.put(1, second[at], at);
    }
  }

  /** A copy of the pair whose `data` this is. */
  static of(data: Int32Array): SequencePair {
    const count = data.length / 4;
    return new SequencePair(data.subarray(0, count), data.subarray(count, 2 * count));
  }

  swap(sequence: number, a: number, b: number): void {
    const rank = this.rank[sequence];
    const wasAt = rank[a];
    this.put(sequence, a, rank[b]);
    this.put(sequence, b, wasAt);
  }

  /** Takes a block out of one sequence and puts it back with rank `to`. */
  shift(sequence: number, block: number, to: number): void {
    const order = this.order[sequence];
    const from = this.rank[sequence][block];
    const step = to > from ? 1 : -1;
    for (let at = from; at !== to; at += step) this.put(sequence, order[at + step], at);
    this.put(sequence, block, to);
  }

  /** Pushes every block left and down, in time n log n. The size is valid until the next call. */
  pack({ x, y, w, h }: Layout): Size {
    this.size.width = this.packAxis(x, w, false, false);
    this.size.height = this.packAxis(y, h, true, false);
    return this.size;
  }

  /** Pushes every block right and up instead, and gives its distance from the right and the top edge. */
  packOpposite({ w, h }: Layout, fromRight: Float64Array, fromTop: Float64Array): void {
    this.packAxis(fromRight, w, true, true);
    this.packAxis(fromTop, h, false, true);
  }

  private packAxis(
    position: Float64Array,
    length: Float64Array,
    firstReversed: boolean,
    secondReversed: boolean,
  ): number {
    const { count, edges } = this;
    const first = this.order[0];
    const rank = this.rank[1];
    let extent = 0;
    edges.fill(0);
    for (let at = 0; at < count; at++) {
      const block = first[firstReversed ? count - 1 - at : at];
      const slot = secondReversed ? count - 1 - rank[block] : rank[block];
      let near = 0;
      for (let node = slot; node > 0; node &= node - 1) if (edges[node] > near) near = edges[node];
      position[block] = near;
      const far = near + length[block];
      // A node's parent covers it, so once one is far enough the rest are too.
      for (let node = slot + 1; node <= count && edges[node] < far; node += node & -node) edges[node] = far;
      if (far > extent) extent = far;
    }
    return extent;
  }

  private put(sequence: number, block: number, at: number): void {
    this.order[sequence][at] = block;
    this.rank[sequence][block] = at;
  }
}
