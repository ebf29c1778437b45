/** Section 4 of the HiSIM paper: the linear and nonlinear sides in turn, until they agree at the ports. */
import type { Equations } from '../equations/equations';
import type { PartActivity } from '../parts';
import type { Work } from '../work';
import type { ActivityLog } from './activity-log';
import { LinearSide } from './linear-side';
import type { LinearSolver } from './linear-solver';
import { NonlinearSide } from './nonlinear-side';
import { PortGauge } from './port-gauge';
import type { Regions } from './regions';
import type { MatrixReader } from './submatrix';

/** A corrector that needs more is slower than a factorisation. */
const MOST_CORRECTIONS = 12;
const [NONLINEAR, LINEAR] = [0, 1];

export class PartitionedSolver implements LinearSolver {
  private readonly linear: LinearSide;
  private readonly nonlinear: NonlinearSide;
  private readonly rhs: Float64Array;
  /** The linear side's last solution. */
  private readonly held: Float64Array;
  private readonly gauge: PortGauge;
  /** Whether the linear side holds the whole matrix as it stands, and so solves it alone. */
  private implicit = false;

  constructor(
    equations: Equations,
    regions: Regions,
    reader: MatrixReader,
    private readonly log: ActivityLog,
    private readonly work: Work,
  ) {
    this.linear = new LinearSide(equations, reader, work);
    this.nonlinear = new NonlinearSide(equations, regions, reader, work);
    this.rhs = new Float64Array(equations.pattern.size);
    this.held = new Float64Array(equations.pattern.size);
    this.gauge = new PortGauge(equations, this.linear, this.nonlinear);
  }

  get singularColumn(): number {
    return this.linear.singularColumn;
  }

  *factor(reactive: number): Generator<void, boolean> {
    if (!this.linear.select(reactive)) return yield* this.goImplicit();
    this.implicit = this.nonlinear.unknowns.length === 0;
    if (this.implicit) return true;
    this.log.rebuilt(NONLINEAR);
    if (yield* this.nonlinear.factor(reactive)) {
      this.gauge.calibrate(reactive);
      return true;
    }
    this.work.stats.implicitFallbacks++;
    return yield* this.goImplicit();
  }

  solve(x: Float64Array, guess: Float64Array, iteration: number): void {
    const { rhs, held } = this;
    rhs.set(x);
    // The predictor: a step's first guess is extrapolated, and so are the port currents that it gives.
    if (iteration === 1 || this.implicit) {
      this.linear.solve(x, guess);
      held.set(x);
    } else x.set(held);
    if (!this.implicit) this.nonlinear.solve(rhs, held, x);
    this.log.iterated(2);
  }

  /** The corrector. */
  *complete(x: Float64Array): Generator<void, boolean> {
    const { rhs, held, linear, nonlinear, work } = this;
    if (this.implicit) return true;
    let gap = this.gauge.gap(x, held);
    for (let corrections = 0, growths = 0; !(gap <= 1); corrections++) {
      if (growths === 2 || corrections === MOST_CORRECTIONS || !Number.isFinite(gap)) {
        work.stats.implicitFallbacks++;
        if (!(yield* this.goImplicit())) return false;
        held.set(rhs);
        linear.solve(held, x.fill(0));
        x.set(held);
        return true;
      }
      work.stats.correctorIterations++;
      held.set(rhs);
      linear.solve(held, x);
      x.set(held);
      nonlinear.solve(rhs, held, x);
      const before = gap;
      gap = this.gauge.gap(x, held);
      growths = gap > before ? growths + 1 : 0;
      if (work.spend(0)) yield;
    }
    // With its own values at the ports the linear side is exact, and puts no noise into the truncation error.
    const { shared } = nonlinear;
    for (let k = 0; k < shared.length; k++) x[shared[k]] = held[shared[k]];
    this.gauge.note(held);
    return true;
  }

  activity(): PartActivity {
    const { unknowns, shared, ports } = this.nonlinear;
    const own = unknowns.length - shared.length + ports.length;
    return this.log.report([
      { name: 'nonlinear side', parent: -1, linear: own === 0, unknowns: own, ports: 0 },
      {
        name: 'linear side',
        parent: NONLINEAR,
        linear: true,
        unknowns: this.rhs.length - own,
        ports: ports.length,
      },
    ]);
  }

  private goImplicit(): Generator<void, boolean> {
    this.implicit = true;
    this.log.rebuilt(LINEAR);
    return this.linear.refactor();
  }
}
