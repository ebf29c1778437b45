import type { Size } from '../geometry';
import type { Instance } from './instance';
import { Layout } from './layout';
import type { Code, Representation } from './packing/representation';
import { Wirelength } from './wirelength';

/** The figure to minimise is `area` · bounding-box area + `wirelength` · HPWL. */
export interface Weights {
  area: number;
  wirelength: number;
}

/** A further cost of a plan, at least 0 and of order 1, such as its slowness. */
export interface PlanTerm {
  measure(layout: Layout): number;
  /** What the plan last measured adds to its score, if that is not what guides the search. */
  readonly rank?: number;
  /** Called before each temperature step, with the fraction of the run done. May change what `measure` gives. */
  retune?(progress: number): void;
  /** Packs in place of the representation, to adjust what that gives. */
  pack?(code: Representation, layout: Layout): Size;
}

/**
 * Keeps the best overlap-free plan seen, apart from whatever the search is doing now. Any legal plan
 * beats every other; among the others, the one that breaks the rules least wins.
 */
export class BestPlan {
  readonly layout: Layout;
  /** What packs to `layout`, if it was found on a code. */
  code: Code | undefined;
  excess = Infinity;
  score = Infinity;
  /** Counts in the score too. Only the representations' searches know of it. */
  term: PlanTerm | undefined;

  private readonly wirelength: Wirelength;

  constructor(
    private readonly instance: Instance,
    readonly weights: Weights,
    /** Is offered each new record, to judge by its own weights and outline. */
    private readonly parent?: BestPlan,
  ) {
    this.layout = Layout.empty(instance.count);
    this.wirelength = new Wirelength(instance.nets);
  }

  get legal(): boolean {
    return this.excess === 0;
  }

  /** For callers that know the plan's figures already. */
  offerMeasured(
    layout: Layout,
    width: number,
    height: number,
    hpwl: number,
    term = 0,
    source?: Representation,
  ): void {
    const { instance } = this;
    let excess = instance.excess(width, height);
    const score = this.scoreOf(width, height, hpwl) + (this.term?.rank ?? term);
    if (!this.isRecord(excess, score)) return;
    excess += instance.breach(layout);
    if (!this.isRecord(excess, score)) return;
    this.excess = excess;
    this.score = score;
    this.layout.copyFrom(layout);
    this.code = source?.code?.();
    this.parent?.offer(layout);
  }

  offer(offered: Layout): void {
    const layout = this.instance.stretched(offered);
    const hpwl = this.weights.wirelength > 0 ? this.wirelength.measure(layout) : 0;
    this.offerMeasured(layout, layout.right(), layout.top(), hpwl, this.term?.measure(layout));
  }

  scoreOf(width: number, height: number, hpwl: number): number {
    const { instance, weights } = this;
    return (
      weights.area * instance.chargedWidth(width) * instance.chargedHeight(height) + weights.wirelength * hpwl
    );
  }

  private isRecord(excess: number, score: number): boolean {
    return !(excess > this.excess || (excess === this.excess && score >= this.score));
  }
}
