import { bisectLeft } from 'd3-array';
import type { Pattern } from '../../sparse/matrix';
import { SparseLu } from '../../sparse/sparse-lu';
import type { Equations, Shunts } from '../equations/equations';
import type { Work } from '../work';
import type { LinearSolver } from './linear-solver';
import type { Submatrix } from './submatrix';

/** A matrix with fewer entries is factored well within a burst. */
const QUICK_ENTRIES = 2000;

/** The whole matrix, factored afresh whenever any of it changes. */
export class FlatSolver implements LinearSolver {
  private lu: SparseLu | undefined;
  private readonly pattern: Pattern;
  private values: Float64Array | undefined;

  /** With `kept`, every other entry must be zero. */
  constructor(
    public equations: Equations,
    private readonly work: Work,
    private readonly kept?: Submatrix,
  ) {
    this.pattern = kept?.pattern ?? equations.pattern;
  }

  get singularColumn(): number {
    return this.lu?.singularColumn ?? -1;
  }

  /** One that leaves out no entry. */
  whole(): FlatSolver {
    return this.kept ? new FlatSolver(this.equations, this.work) : this;
  }

  factor(reactive: number, shunts: Shunts): Generator<void, boolean> {
    const { kept } = this;
    const values = (this.values ??= new Float64Array(this.pattern.row.length));
    if (kept) this.readKept(kept.slots, values, reactive, shunts);
    else this.equations.matrix(values, reactive, shunts);
    this.work.add(values.length);
    return factorise((this.lu ??= new SparseLu(this.pattern)), values, this.work);
  }

  solve(rhs: Float64Array): void {
    if (this.lu) substitute(this.lu, rhs, this.work);
  }

  private readKept(slots: Int32Array, values: Float64Array, reactive: number, shunts: Shunts): void {
    const { diagonal, nonlinear } = this.equations;
    const { conductance, capacitance } = nonlinear.sum;
    for (let at = 0; at < slots.length; at++)
      values[at] = conductance[slots[at]] + reactive * capacitance[slots[at]];
    for (const shunt of shunts) values[bisectLeft(slots, diagonal[shunt.node])] += shunt.conductance;
  }
}

/** Factors, and accounts for it. */
export function* factorise(lu: SparseLu, values: Float64Array, work: Work): Generator<void, boolean> {
  work.stats.factorisations++;
  const regular = values.length < QUICK_ENTRIES ? lu.factor(values) : yield* lu.factorInSteps(values);
  work.stats.factorNonzeros = Math.max(work.stats.factorNonzeros, lu.stats.nonzeros);
  if (work.spend(lu.stats.flops / 32)) yield;
  return regular;
}

export function substitute(lu: SparseLu, rhs: Float64Array, work: Work): void {
  lu.solve(rhs);
  work.add(lu.stats.nonzeros / 8);
}
