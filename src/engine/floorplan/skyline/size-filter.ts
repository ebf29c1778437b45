import type { Instance } from '../instance';

/** Bins of length per mean block side. Not a round number, so that round lengths stay off the bins' edges. */
const BINS_PER_SIDE = 1000 * Math.SQRT2;

/** Quick tests that spare the packer a close look at most blocks. */
export class SizeFilter {
  /** Per block, the width of its narrowest shape. */
  readonly narrowest: Float64Array;
  /** Per block, the `bit` of each length that its sides can have. */
  readonly sides: Int32Array;

  private readonly binsPerLength: number;

  constructor({ shapes, count, meanSide }: Instance) {
    const { minWidth, maxHeight, isSoft } = shapes;
    this.binsPerLength = BINS_PER_SIDE / meanSide;
    this.narrowest = Float64Array.from({ length: count }, (_, block) => shapes.narrowest(block));
    this.sides = Int32Array.from({ length: count }, (_, block) => {
      const shape = 2 * block + (shapes.allows(block, 0) ? 0 : 1);
      return isSoft[block] ? ~0 : this.bit(minWidth[shape]) | this.bit(maxHeight[shape]);
    });
  }

  /** Hashes a length to one of 32 bits. */
  bit(length: number): number {
    return 1 << (Math.imul(length * this.binsPerLength + 0.5, 0x9e3779b1) >>> 27);
  }
}
