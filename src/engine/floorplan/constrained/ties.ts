import { indices } from '../../numeric';
import type { Block, Design, Edge, Rules } from '../design';
import type { Layout } from '../layout';
import { boundsFor } from '../shapes';
import { lengthsOf, sideOf, spanOf, startsOf, type Axis } from './axes';

export const EDGES_ON: [Edge, Edge][] = [
  ['left', 'right'],
  ['bottom', 'top'],
];

/** Where each block may lie along one axis, for its edges, its region or its fixed place. */
export class Ties {
  /** Where the chip begins, and where it ends if the outline or a fixed block on that edge says so. */
  readonly start: number;
  readonly end: number | undefined;
  /** No block ends beyond this. */
  readonly bound: number;
  /** Per block, the stretch that it must lie within. */
  readonly low: Float64Array;
  readonly high: Float64Array;
  readonly atStart: Uint8Array;
  readonly atEnd: Uint8Array;
  /** The blocks with an edge or a region. */
  readonly tied: number[];
  /** Those on the far edge. */
  readonly enders: number[];

  private readonly hasOutline: boolean;

  constructor(
    { blocks, integer }: Design,
    rules: Rules,
    private readonly axis: Axis,
  ) {
    const [first, last] = EDGES_ON[axis];
    const stretchOf = ({ fixed, placement, region }: Block) => {
      const rect = (fixed && placement) || region;
      if (!rect) return [0, Infinity];
      const [from, to] = axis ? [rect.y, rect.y + rect.h] : [rect.x, rect.x + rect.w];
      return integer && !fixed ? [Math.ceil(from), Math.floor(to)] : [from, to];
    };
    const pinnedOn = (edge: Edge) => blocks.find(({ fixed, edges }) => fixed && edges?.includes(edge));
    const [opener, closer] = [pinnedOn(first), pinnedOn(last)];
    // Without an outline, the near edge moves in as far as a block on it must.
    const openers = blocks.filter((block) => (opener ? block === opener : block.edges?.includes(first)));
    this.hasOutline = rules.outline !== undefined;
    this.start = rules.outline ? 0 : openers.reduce((most, block) => Math.max(most, stretchOf(block)[0]), 0);
    this.end = rules.outline ? sideOf(rules.outline, axis) : closer && stretchOf(closer)[1];
    const bound = this.end ?? sideOf(boundsFor(rules), axis);
    this.low = Float64Array.from(blocks, (block) =>
      Math.max(stretchOf(block)[0], block.fixed ? 0 : this.start),
    );
    this.high = Float64Array.from(blocks, (block) => stretchOf(block)[1]);
    this.atStart = Uint8Array.from(blocks, ({ edges }) => Number(edges?.includes(first) ?? 0));
    this.atEnd = Uint8Array.from(blocks, ({ edges }) => Number(edges?.includes(last) ?? 0));
    this.tied = indices(blocks.length).filter((at) => this.hasEdge(at) || blocks[at].region);
    this.enders = this.tied.filter((block) => this.atEnd[block]);
    this.bound = integer ? Math.floor(bound) : bound;
  }

  hasEdge(block: number): boolean {
    return this.atStart[block] + this.atEnd[block] > 0;
  }

  /** The least start of a block of this length, in a chip that ends at `far` unless its end is known. */
  least(block: number, length: number, far: number): number {
    return this.atEnd[block] ? Math.max(this.low[block], (this.end ?? far) - length) : this.low[block];
  }

  /** The greatest. It is less than the least if there is no room. */
  most(block: number, length: number, far: number): number {
    const most = Math.min(this.high[block], far) - length;
    return this.atStart[block] ? Math.min(most, this.start) : most;
  }

  /** The distances by which blocks miss their places, summed. */
  missed(layout: Layout, epsilon: number): number {
    const { tied, axis, low, high } = this;
    if (tied.length === 0) return 0;
    const [starts, lengths] = [startsOf(layout, axis), lengthsOf(layout, axis)];
    const [from, to] = this.hasOutline ? [0, this.end ?? 0] : spanOf(layout, axis);
    let total = 0;
    for (const block of tied) {
      const [start, end] = [starts[block], starts[block] + lengths[block]];
      const miss = Math.max(
        low[block] - start,
        end - high[block],
        this.atStart[block] ? start - from : 0,
        this.atEnd[block] ? Math.abs(to - end) : 0,
      );
      if (miss > epsilon) total += miss;
    }
    return total;
  }
}
