import type { Size } from '../../geometry';
import type { Weights } from '../best-plan';
import type { Instance } from '../instance';
import type { Layout } from '../layout';

/** The measured terms of one packed plan. */
export interface Terms extends Size {
  hpwl: number;
  /** Set by `PackingCost.overhang`. */
  overhang: number;
  /** See `Instance.breach`. */
  breach: number;
  /** The search's `PlanTerm`, which is added to any cost. */
  term: number;
}

/** Typical area and wirelength, which bring both terms of a cost near 1. */
export interface Norms {
  area: number;
  wirelength: number;
}

export interface PackingCost {
  readonly usesWirelength: boolean;
  /** Must not decrease with `terms.hpwl`, so that its value at 0 is a lower bound. */
  of(terms: Terms): number;
  overhang?(layout: Layout): number;
  /** Told of every plan tried. */
  observe?(fits: boolean): void;
  retune?(progress: number, fits: boolean): void;
}

/** Φ = α·A/Anorm + (1 - α)·W/Wnorm. */
export class WeightedCost implements PackingCost {
  readonly usesWirelength: boolean;

  constructor(private readonly weights: Weights) {
    this.usesWirelength = weights.wirelength > 0;
  }

  of({ width, height, hpwl }: Terms): number {
    return this.weights.area * width * height + this.weights.wirelength * hpwl;
  }
}

const BASE_AREA_WEIGHT = 0.5;
const MAX_WIRELENGTH_WEIGHT = 0.25;
const RECENT_PLANS = 500;

/**
 * The paper's fixed-outline cost, Φ = α·A + β·W + (1 - α - β)·(R - R*)². When adaptive,
 * α = αbase + (1 - αbase)·(share of the last 500 plans that fit), capped at 1 - β.
 */
export class AspectCost implements PackingCost {
  readonly usesWirelength: boolean;
  alpha = BASE_AREA_WEIGHT;

  private readonly beta: number;
  private readonly targetAspect: number;
  private readonly recent = new Uint8Array(RECENT_PLANS);
  private observed = 0;
  private fitting = 0;

  constructor(
    outline: Size,
    private readonly norms: Norms,
    areaShare: number,
    private readonly adaptive: boolean,
  ) {
    this.beta = MAX_WIRELENGTH_WEIGHT * (1 - areaShare);
    this.usesWirelength = this.beta > 0;
    this.targetAspect = outline.height / outline.width;
  }

  of({ width, height, hpwl }: Terms): number {
    const { alpha, beta, norms } = this;
    const misfit = height / width - this.targetAspect;
    return (
      (alpha * width * height) / norms.area +
      (beta * hpwl) / norms.wirelength +
      (1 - alpha - beta) * misfit * misfit
    );
  }

  observe(fits: boolean): void {
    if (!this.adaptive) return;
    const slot = this.observed++ % RECENT_PLANS;
    this.fitting += (fits ? 1 : 0) - this.recent[slot];
    this.recent[slot] = fits ? 1 : 0;
    const raised = BASE_AREA_WEIGHT + ((1 - BASE_AREA_WEIGHT) * this.fitting) / RECENT_PLANS;
    this.alpha = Math.min(raised, 1 - this.beta);
  }
}

const PENALTY_GROWTH = 1.08;
/** By this point of the cooling the plan should fit; from here the penalty grows for as long as it does not. */
const FIT_BY = 0.25;

/**
 * The objective plus the area of all blocks beyond the outline. Unlike the bounding box, that area falls
 * with every block pulled in, so the search always has a slope to follow.
 */
export class OverhangCost extends WeightedCost {
  private penalty = 1;

  constructor(
    weights: Weights,
    private readonly instance: Instance,
  ) {
    super(weights);
  }

  override of(terms: Terms): number {
    return super.of(terms) + this.penalty * (terms.overhang + terms.breach);
  }

  overhang({ x, y, w, h, count }: Layout): number {
    const { width, height } = this.instance.bounds;
    let outside = 0;
    for (let block = 0; block < count; block++) {
      const across = x[block] + w[block] - width;
      const up = y[block] + h[block] - height;
      if (across > 0) outside += across * h[block];
      if (up > 0) outside += up * w[block];
    }
    return outside / this.instance.area;
  }

  retune(progress: number, fits: boolean): void {
    if (!fits && progress > FIT_BY) this.penalty *= PENALTY_GROWTH;
  }
}
