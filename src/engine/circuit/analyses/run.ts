import type { Circuit, Probe } from '../circuit';
import { Equations } from '../equations/equations';
import { type Reading, readingsOf, steadyValue } from '../equations/reading';
import { Newton } from '../newton';
import type { Recording } from '../recording';
import { steadySolver } from '../solvers/choose';
import type { FlatSolver } from '../solvers/flat';
import type { Work } from '../work';

/** What one analysis works with. */
export class Run {
  newton: Newton;
  readings: Reading[];
  readonly solver: FlatSolver;

  constructor(
    equations: Equations,
    private readonly probes: Probe[],
    readonly recording: Recording,
    readonly work: Work,
  ) {
    this.solver = steadySolver(equations, work);
    this.newton = new Newton(equations, this.solver, work);
    this.readings = readingsOf(equations, probes);
    work.stats.unknowns = equations.pattern.size;
    work.stats.nonzeros = equations.pattern.row.length;
  }

  /** Goes on from the same solution, with a circuit that differs only in its values. */
  revalue(circuit: Circuit): void {
    const { x, equations: old } = this.newton;
    const equations = new Equations(circuit);
    old.conditions.closedSwitches.forEach((closed, k) => equations.conditions.closedSwitches.set(k, closed));
    this.solver.equations = equations;
    this.newton = new Newton(equations, this.solver, this.work);
    this.newton.x.set(x);
    this.readings = readingsOf(equations, this.probes);
  }

  /** Fills the recording's next point with the values that the probes have while nothing changes. */
  read(): void {
    const { readings } = this;
    const { point } = this.recording;
    for (let k = 0; k < readings.length; k++) point[k] = steadyValue(readings[k], this.newton.x);
  }
}
