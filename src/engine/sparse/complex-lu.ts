import { ComplexFactors } from './complex-factors';
import { Factoriser } from './factoriser';
import type { Layout } from './layout';

/** `SparseLu` for complex matrices, whose real and imaginary parts lie in separate arrays. */
export class ComplexLu extends Factoriser<ComplexFactors> {
  factor(re: Float64Array, im: Float64Array): boolean {
    return this.factorValues(re, im);
  }

  solve(re: Float64Array, im: Float64Array): void {
    this.currentFactors().solve(re, im);
  }

  protected createFactors(layout: Layout): ComplexFactors {
    return new ComplexFactors(layout);
  }
}
