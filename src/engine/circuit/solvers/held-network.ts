import { SparseLu } from '../../sparse/sparse-lu';
import type { Equations, Shunts } from '../equations/equations';
import type { Work } from '../work';
import { factorise, substitute } from './flat';
import type { LinearSolver } from './linear-solver';
import { coreOf } from './nonlinear-side';
import type { Regions } from './regions';
import { Border, gather, scatter, submatrix, type Submatrix } from './submatrix';

/**
 * Solves for the devices alone, with the linear networks and their ports held at `held`. A deep tree of gates takes a
 * hundred iterations to find its DC state, and this spares each of them a factorisation of the supply grid.
 */
export class HeldNetworkSolver implements LinearSolver {
  readonly singularColumn = -1;
  private readonly unknowns: Int32Array;
  private readonly core: Submatrix;
  private readonly border: Border;
  private readonly lu: SparseLu;
  private readonly whole: Float64Array;
  private readonly values: Float64Array;
  private readonly local: Float64Array;

  constructor(
    private readonly equations: Equations,
    regions: Regions,
    private readonly held: Float64Array,
    private readonly work: Work,
  ) {
    this.unknowns = coreOf(equations, regions);
    this.core = submatrix(equations.pattern, this.unknowns);
    this.border = new Border(equations.pattern, this.unknowns);
    this.lu = new SparseLu(this.core.pattern);
    this.whole = new Float64Array(equations.pattern.row.length);
    this.values = new Float64Array(this.core.slots.length);
    this.local = new Float64Array(this.unknowns.length);
  }

  *factor(reactive: number, shunts: Shunts): Generator<void, boolean> {
    const { whole, values, border } = this;
    this.equations.matrix(whole, reactive, shunts);
    gather(whole, this.core.slots, values);
    gather(whole, border.slots, border.values);
    return values.length > 0 && (yield* factorise(this.lu, values, this.work));
  }

  solve(rhs: Float64Array): void {
    const { local, unknowns, held } = this;
    gather(rhs, unknowns, local);
    this.border.subtractFrom(local, held);
    substitute(this.lu, local, this.work);
    rhs.set(held);
    scatter(local, unknowns, rhs);
  }
}
