/** The weighted-average model: each end of a net is the mean of its pins, weighted by e^(±x/γ). */
import type { Nets } from '../design';
import { portable } from './portable';

/** A pin further than this many γ from an end has no weight there. */
const REACH = 12;

export class SmoothWirelength {
  private readonly at: Float64Array;
  private readonly high: Float64Array;
  private readonly low: Float64Array;

  constructor(private readonly nets: Nets) {
    const largest = nets.first.reduce(
      (most, pin, net) => Math.max(most, pin - (nets.first[net - 1] ?? 0)),
      0,
    );
    [this.at, this.high, this.low] = [0, 1, 2].map(() => new Float64Array(largest));
  }

  /** Writes the gradient along one axis, by component, and returns the exact length along it. */
  gradient(centre: Float64Array, offset: Float64Array, gamma: number, out: Float64Array): number {
    const { first, component } = this.nets;
    const { at, high, low } = this;
    const sharpness = 1 / gamma;
    let length = 0;
    out.fill(0);
    for (let net = 0; net + 1 < first.length; net++) {
      const from = first[net];
      const count = first[net + 1] - from;
      let most = -Infinity;
      let least = Infinity;
      for (let k = 0; k < count; k++) {
        const value = (at[k] = (centre[component[from + k]] + offset[from + k]) * sharpness);
        if (value > most) most = value;
        if (value < least) least = value;
      }
      const span = most - least;
      length += span;
      const across = span < REACH ? portable(Math.exp(-span)) : 0;
      let highSum = 0;
      let highMoment = 0;
      let lowSum = 0;
      let lowMoment = 0;
      for (let k = 0; k < count; k++) {
        const value = (at[k] -= least);
        const up =
          value === span
            ? 1
            : value === 0
              ? across
              : span - value < REACH
                ? portable(Math.exp(value - span))
                : 0;
        const down = across > 0 ? across / up : value < REACH ? portable(Math.exp(-value)) : 0;
        highSum += high[k] = up;
        lowSum += low[k] = down;
        highMoment += up * value;
        lowMoment += down * value;
      }
      const upper = highMoment / highSum;
      const lower = lowMoment / lowSum;
      for (let k = 0; k < count; k++)
        out[component[from + k]] +=
          (high[k] * (1 + at[k] - upper)) / highSum - (low[k] * (1 - at[k] + lower)) / lowSum;
    }
    return length * gamma;
  }
}
