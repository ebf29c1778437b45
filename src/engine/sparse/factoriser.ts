import { analyse } from './analyse';
import { type Layout, layOut } from './layout';
import type { Pattern } from './matrix';
import type { PivotPlan } from './pivot-plan';
import { PivotSearch } from './pivot-search';

export interface LuStats {
  /** Entries of L and U, with the diagonal counted once. */
  nonzeros: number;
  /** Calls of `factor`. */
  factorisations: number;
  /** Pivot searches after the first that succeeded. */
  repivots: number;
  /** Operations in one refactorisation with the current pivots; a complex operation counts as one. */
  flops: number;
}

export interface Factors {
  /** Returns -1, or the step whose stored pivot does not suit these values. */
  refactor(re: Float64Array, im?: Float64Array): number;
}

/** What the real and complex solvers share: one analysis, and the choice between refactoring and pivoting. */
export abstract class Factoriser<Kernel extends Factors> {
  /** An unknown at fault after `factor` returned false; otherwise -1. */
  singularColumn = -1;
  readonly stats: LuStats = { nonzeros: 0, factorisations: 0, repivots: 0, flops: 0 };
  private readonly pattern: Pattern;
  private readonly plan: PivotPlan;
  private factors: Kernel | undefined;
  private zeroPivots: number[] = [];

  constructor(pattern: Pattern) {
    this.pattern = pattern;
    this.plan = analyse(pattern);
  }

  protected abstract createFactors(layout: Layout): Kernel;

  protected factorValues(re: Float64Array, im?: Float64Array): boolean {
    const slots = this.pattern.start[this.pattern.size];
    const found = im ? Math.min(re.length, im.length) : re.length;
    if (found < slots) throw new RangeError(`Found ${found} values; expected the pattern's ${slots}.`);
    this.stats.factorisations++;
    const reused = this.factors && !this.hasRegainedPivots(re, im) && this.factors.refactor(re, im) < 0;
    this.singularColumn = reused ? -1 : this.pivot(re, im);
    return this.singularColumn < 0;
  }

  protected currentFactors(): Kernel {
    if (this.factors && this.singularColumn < 0) return this.factors;
    throw new Error('There are no factors to solve with: call factor, and check that it returns true.');
  }

  /** Pivots chosen around the zeros of a DC matrix may stay stable in a transient, but with needless fill. */
  private hasRegainedPivots(re: Float64Array, im?: Float64Array): boolean {
    const { zeroPivots } = this;
    let regained = 0;
    for (let at = 0; at < zeroPivots.length; at++) {
      if (re[zeroPivots[at]] !== 0 || (im && im[zeroPivots[at]] !== 0)) regained++;
    }
    return 2 * regained > zeroPivots.length;
  }

  private pivot(re: Float64Array, im?: Float64Array): number {
    const search = new PivotSearch(this.pattern, this.plan, re, im);
    const fault = search.run();
    if (fault >= 0) return fault;
    const layout = layOut(this.pattern, this.plan, search);
    if (this.factors) this.stats.repivots++;
    this.stats.nonzeros = layout.row.length;
    this.stats.flops = layout.flops;
    this.zeroPivots = search.zeroPivots;
    this.factors = this.createFactors(layout);
    const step = this.factors.refactor(re, im);
    return step < 0 ? -1 : layout.columnAt[step];
  }
}
