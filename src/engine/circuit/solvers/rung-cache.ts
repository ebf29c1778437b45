import type { SparseLu } from '../../sparse/sparse-lu';

/** For the factors of all step sizes together. */
export const CACHE_BYTES = 400e6;
const MOST_RUNGS = 24;

export function bytesOf(lu: SparseLu, size: number): number {
  return 16 * lu.stats.nonzeros + 100 * size;
}

/** Factors by step size. When it is full, the least recently used make way. */
export class RungCache<Factors extends { bytes: number }> {
  /** In order of use. */
  private readonly rungs = new Map<number, Factors>();

  constructor(
    private readonly budget: number,
    private readonly create: () => Factors,
  ) {}

  has(reactive: number): boolean {
    return this.rungs.has(reactive);
  }

  /** Unless it `has` them, the caller must fill the factors: they are new, or those of another step size. */
  take(reactive: number): Factors {
    const factors = this.rungs.get(reactive) ?? this.spare() ?? this.create();
    this.rungs.delete(reactive);
    this.rungs.set(reactive, factors);
    return factors;
  }

  forget(reactive: number): void {
    this.rungs.delete(reactive);
  }

  private spare(): Factors | undefined {
    const { rungs } = this;
    for (const [reactive, oldest] of rungs) {
      if (rungs.size < MOST_RUNGS && (rungs.size + 1) * oldest.bytes <= this.budget) break;
      rungs.delete(reactive);
      return oldest;
    }
    return undefined;
  }
}
