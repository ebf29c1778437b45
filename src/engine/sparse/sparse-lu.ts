import { Factoriser } from './factoriser';
import type { Layout } from './layout';
import { RealFactors } from './real-factors';

/** Solves A x = b for many real matrices of one pattern. */
export class SparseLu extends Factoriser<RealFactors> {
  /** False if the matrix is singular or not finite; `singularColumn` then names an unknown at fault. */
  factor(values: Float64Array): boolean {
    return this.factorValues(values);
  }

  /** `factor`, with a yield after each burst of work. Leave the values alone until it ends; it may be abandoned. */
  factorInSteps(values: Float64Array): Generator<void, boolean> {
    return this.factorValuesInSteps(values);
  }

  /** Overwrites b with x. */
  solve(rhs: Float64Array): void {
    this.currentFactors().solve(rhs);
  }

  protected createFactors(layout: Layout): RealFactors {
    return new RealFactors(layout);
  }
}
