/** How a delay scatters about its mean: Gaussians of one width, of which a plain Gaussian needs only one. */
import { sum } from '../numeric';
import { normalDensity, normalTail } from './normal';

export interface Spread {
  /** In ascending order. */
  centres: number[];
  weights: number[];
  width: number;
}

/** Beyond this many widths lies a chance of under 1e-23. */
const REACH = 10;

export function gaussian(sigma: number): Spread {
  return { centres: [0], weights: [1], width: sigma };
}

export function meanAndSigma(samples: number[]): { mean: number; sigma: number } {
  const mean = sum(samples) / samples.length;
  return { mean, sigma: Math.sqrt(sum(samples.map((value) => (value - mean) ** 2)) / (samples.length - 1)) };
}

/** A kernel estimate of the samples' shape by Silverman's rule, scaled to the given sigma. */
export function shapeOf(samples: number[], sigma: number): Spread {
  const measured = meanAndSigma(samples);
  if (sigma === 0 || measured.sigma <= 1e-12 * Math.abs(measured.mean)) return gaussian(sigma);
  const centres = samples.map((value) => (value - measured.mean) / measured.sigma);
  const shape = binned(
    centres,
    samples.map(() => 1 / samples.length),
    0.9 * samples.length ** -0.2,
  );
  return scaled(shape, sigma / sigmaOf(shape));
}

export function sigmaOf({ centres, weights, width }: Spread): number {
  return Math.sqrt(width ** 2 + sum(centres.map((centre, at) => weights[at] * centre ** 2)));
}

export function scaled({ centres, weights, width }: Spread, factor: number): Spread {
  const ordered = (values: number[]) => (factor < 0 ? values.toReversed() : values);
  return {
    centres: ordered(centres.map((centre) => centre * factor)),
    weights: ordered(weights),
    width: width * Math.abs(factor),
  };
}

/** The spread of a sum of independent delays. */
export function convolved(...spreads: Spread[]): Spread {
  return spreads.reduce((a, b) =>
    binned(
      a.centres.flatMap((one) => b.centres.map((other) => one + other)),
      a.weights.flatMap((one) => b.weights.map((other) => one * other)),
      Math.hypot(a.width, b.width),
    ),
  );
}

/**
 * Shares each centre among four points of a grid, by a cubic B-spline. Wherever the centre lies, that keeps its
 * mean, adds no skew, and adds step² / 3 to the variance, which the width gives back.
 */
function binned(centres: number[], weights: number[], width: number): Spread {
  if (centres.length === 1) return { centres, weights, width };
  const step = width / 3;
  const bins = new Map<number, number>();
  centres.forEach((centre, at) => {
    const bin = Math.floor(centre / step);
    const past = centre / step - bin;
    const near = (distance: number) => 2 / 3 - distance ** 2 + distance ** 3 / 2;
    [(1 - past) ** 3 / 6, near(past), near(1 - past), past ** 3 / 6].forEach((share, side) =>
      bins.set(bin + side - 1, (bins.get(bin + side - 1) ?? 0) + weights[at] * share),
    );
  });
  const sorted = [...bins].toSorted(([a], [b]) => a - b);
  return {
    centres: sorted.map(([bin]) => bin * step),
    weights: sorted.map(([, weight]) => weight),
    width: Math.sqrt(width ** 2 - step ** 2 / 3),
  };
}

export function atLeastAsWide(spread: Spread, width: number): Spread {
  return spread.width >= width ? spread : { ...spread, width };
}

/** The least and greatest values that matter. */
export function extentOf({ centres, width }: Spread, reach = REACH): [number, number] {
  return [centres[0] - reach * width, centres[centres.length - 1] + reach * width];
}

export function densityAt({ centres, weights, width }: Spread, value: number): number {
  let total = 0;
  for (let at = 0; at < centres.length; at++)
    total += weights[at] * normalDensity((value - centres[at]) / width);
  return total / width;
}

export function chanceAbove({ centres, weights, width }: Spread, value: number): number {
  if (width === 0) return value < 0 ? 1 : 0;
  let total = 0;
  // The tails only shrink from the last centre to the first, so the rest cannot add more than one of them.
  for (let at = centres.length - 1, tail = 1; at >= 0 && tail > 1e-7 * total; at--) {
    tail = normalTail((value - centres[at]) / width);
    total += weights[at] * tail;
  }
  return Math.min(1, total);
}
