import { instantiateKernels } from '../dense/simd-kernels';
import { release } from './arrays';
import type { DenseTail } from './dense-tail';
import type { Layout } from './layout';
import { planLower, planUpper, type SweepPlan } from './sweep-plan';

/** In `kernels.wat`. They take byte addresses, and the vector lies at 0. */
interface Sweeps {
  sweepForward(code: number, codeEnd: number, operands: number): void;
  sweepBackward(code: number, codeEnd: number, operandsEnd: number): void;
}

interface Sweep {
  places: Int32Array;
  code: Int32Array;
  operands: Float64Array;
}

const PLANS = new WeakMap<Layout, SweepPlan[]>();

const endOf = (array: ArrayBufferView) => array.byteOffset + array.byteLength;

/**
 * A copy of the sparse factors in the order in which substitution reads them, for factors that solve many times.
 * Each column of U is divided by its pivot, so that both sweeps have a unit diagonal.
 */
export class PackedFactors {
  private readonly x: Float64Array;
  private readonly inverse: Float64Array;
  private readonly lower: Sweep;
  private readonly upper: Sweep;

  /** Undefined if the host cannot run the kernels. */
  static create(layout: Layout): PackedFactors | undefined {
    const plans = PLANS.get(layout) ?? [planLower(layout), planUpper(layout)];
    PLANS.set(layout, plans);
    const doubles = plans.reduce((sum, { code, places }) => sum + room(code) + places.length, layout.size);
    const kernels = instantiateKernels(doubles);
    return kernels && new PackedFactors(layout, plans, kernels.exports as unknown as Sweeps, kernels.data);
  }

  private constructor(
    private readonly layout: Layout,
    plans: SweepPlan[],
    private readonly sweeps: Sweeps,
    data: Float64Array,
  ) {
    let at = layout.size;
    this.x = data.subarray(0, at);
    this.inverse = new Float64Array(layout.size).fill(1);
    [this.lower, this.upper] = plans.map((plan) => {
      const code = new Int32Array(data.buffer, 8 * at, plan.code.length);
      code.set(plan.code);
      at += room(code);
      return { places: plan.places, code, operands: data.subarray(at, (at += plan.places.length)) };
    });
  }

  load(values: Float64Array): void {
    const { inverse, lower, upper } = this;
    const { head, start, diagonal } = this.layout;
    const scaled = values.slice();
    for (let step = 0; step < head; step++) {
      const factor = (inverse[step] = values[diagonal[step]]);
      for (let at = start[step]; at < diagonal[step]; at++) scaled[at] *= factor;
    }
    for (const { places, operands } of [lower, upper])
      for (let at = 0; at < places.length; at++) operands[at] = places[at] < 0 ? 0 : scaled[places[at]];
    release(scaled);
  }

  solve(rhs: Float64Array, tail: DenseTail | undefined): void {
    const { x, inverse, lower, upper, sweeps } = this;
    const { size, rowAt, columnAt } = this.layout;
    for (let step = 0; step < size; step++) x[step] = rhs[rowAt[step]];
    sweeps.sweepForward(lower.code.byteOffset, endOf(lower.code), lower.operands.byteOffset);
    tail?.solveAlone(x);
    sweeps.sweepBackward(upper.code.byteOffset, endOf(upper.code), endOf(upper.operands));
    for (let step = 0; step < size; step++) rhs[columnAt[step]] = x[step] * inverse[step];
  }
}

/** In doubles. */
function room(code: Int32Array): number {
  return Math.ceil(code.length / 2);
}
