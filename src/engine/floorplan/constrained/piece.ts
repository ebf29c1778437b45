import { DOUBLE_ZERO } from '../../numeric';
import type { Layout } from '../layout';
import type { Ties } from './ties';

/** Blocks that are packed as one: a symmetry island, or a block with an edge or a region. */
export class Piece {
  /** Where its lower left corner may lie. */
  leastX = DOUBLE_ZERO;
  mostX = DOUBLE_ZERO;
  leastY = DOUBLE_ZERO;
  mostY = DOUBLE_ZERO;
  width = DOUBLE_ZERO;
  /** The stretch of its lowest blocks, and the narrowest gap that one of them could stand in. */
  footFrom = DOUBLE_ZERO;
  footTo = DOUBLE_ZERO;
  narrowest = DOUBLE_ZERO;

  constructor(
    readonly blocks: number[],
    readonly isIsland: boolean,
  ) {}

  /** `parts` has the blocks' shapes and their places within the piece. */
  measure({ x, y, w, h }: Layout, [across, up]: Ties[], wall: number, ceiling: number): void {
    let footLength = 0;
    this.leastX = this.leastY = this.width = this.footTo = 0;
    this.mostX = this.mostY = this.footFrom = this.narrowest = Infinity;
    for (const block of this.blocks) {
      this.leastX = Math.max(this.leastX, across.least(block, w[block], wall) - x[block]);
      this.mostX = Math.min(this.mostX, across.most(block, w[block], wall) - x[block]);
      this.leastY = Math.max(this.leastY, up.least(block, h[block], ceiling) - y[block]);
      this.mostY = Math.min(this.mostY, up.most(block, h[block], ceiling) - y[block]);
      this.width = Math.max(this.width, x[block] + w[block]);
      if (y[block] > 0) continue;
      this.footFrom = Math.min(this.footFrom, x[block]);
      this.footTo = Math.max(this.footTo, x[block] + w[block]);
      this.narrowest = Math.min(this.narrowest, w[block]);
      footLength += w[block];
    }
    if (footLength >= this.footTo - this.footFrom) this.narrowest = footLength;
  }
}
