import { analyseInSteps } from './analyse';
import { type Layout, layOut } from './layout';
import type { Pattern } from './matrix';
import { PivotSearch } from './pivot-search';
import { drain } from './steps';

export interface LuStats {
  /** Entries of L and U, with the diagonal counted once. */
  nonzeros: number;
  /** Calls of `factor`. */
  factorisations: number;
  /** Pivot searches after the first that succeeded. */
  repivots: number;
  /** Operations in one refactorisation with the current pivots, as LU; a complex operation counts as one. */
  flops: number;
}

export interface Factors {
  /** Returns -1, or the step whose stored pivot does not suit these values. */
  refactor(re: Float64Array, im?: Float64Array): number;
  refactorInSteps?(re: Float64Array): Generator<void, number>;
}

/** What the real and complex solvers share: one analysis, and the choice between refactoring and pivoting. */
export abstract class Factoriser<Kernel extends Factors> {
  /** An unknown at fault after `factor` returned false; otherwise -1. */
  singularColumn = -1;
  readonly stats: LuStats = { nonzeros: 0, factorisations: 0, repivots: 0, flops: 0 };
  private readonly pattern: Pattern;
  private factors: Kernel | undefined;
  private layout: Layout | undefined;
  private solvable = false;
  private zeroPivots: number[] = [];

  constructor(pattern: Pattern) {
    this.pattern = pattern;
  }

  /** Tries the pivots of another solver of the same pattern before it searches for its own. */
  adoptPivots(other: Factoriser<Kernel>): void {
    if (other.layout) this.use(other.layout);
    this.zeroPivots = other.zeroPivots;
    this.solvable = false;
  }

  protected abstract createFactors(layout: Layout): Kernel;

  /** A refactorisation makes no generator here, which a small matrix would feel. */
  protected factorValues(re: Float64Array, im?: Float64Array): boolean {
    const stored = this.begin(re, im);
    return this.end(stored && stored.refactor(re, im) < 0 ? -1 : drain(this.pivot(re, im)));
  }

  protected *factorValuesInSteps(re: Float64Array): Generator<void, boolean> {
    const stored = this.begin(re);
    return this.end(stored && (yield* refactor(stored, re)) < 0 ? -1 : yield* this.pivot(re));
  }

  protected currentFactors(): Kernel {
    if (this.factors && this.solvable) return this.factors;
    throw new Error('There are no factors to solve with: call factor, and check that it returns true.');
  }

  /** Returns the factors whose pivots are worth trying again. */
  private begin(re: Float64Array, im?: Float64Array): Kernel | undefined {
    const slots = this.pattern.start[this.pattern.size];
    const found = im ? Math.min(re.length, im.length) : re.length;
    if (found < slots) throw new RangeError(`Found ${found} values; expected the pattern's ${slots}.`);
    this.stats.factorisations++;
    this.solvable = false;
    return this.hasRegainedPivots(re, im) ? undefined : this.factors;
  }

  private end(singularColumn: number): boolean {
    this.singularColumn = singularColumn;
    return (this.solvable = singularColumn < 0);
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

  private *pivot(re: Float64Array, im?: Float64Array): Generator<void, number> {
    const layout = yield* this.search(re, im);
    if (typeof layout === 'number') return layout;
    if (this.factors) this.stats.repivots++;
    const factors = this.use(layout);
    yield;
    const step = yield* refactor(factors, re, im);
    return step < 0 ? -1 : layout.columnAt[step];
  }

  private use(layout: Layout): Kernel {
    this.layout = layout;
    this.stats.nonzeros = layout.row.length + (layout.size - layout.head) ** 2;
    this.stats.flops = layout.flops;
    return (this.factors = this.createFactors(layout));
  }

  /** The layout for new pivots, or a column at fault. */
  private *search(re: Float64Array, im?: Float64Array): Generator<void, Layout | number> {
    const plan = yield* analyseInSteps(this.pattern);
    const search = new PivotSearch(this.pattern, plan, re, im);
    const fault = yield* search.run();
    if (fault >= 0) return fault;
    const layout = yield* layOut(this.pattern, plan, search);
    this.zeroPivots = search.zeroPivots;
    return layout;
  }
}

function* refactor(factors: Factors, re: Float64Array, im?: Float64Array): Generator<void, number> {
  return factors.refactorInSteps ? yield* factors.refactorInSteps(re) : factors.refactor(re, im);
}
