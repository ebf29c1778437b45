/** The DC solution: plain Newton, then Gmin stepping, then source stepping. */
import { GROUND, type NodeVoltage } from '../circuit';
import type { Shunts } from '../equations/equations';
import { AnalysisFailure } from '../finding';
import type { Newton } from '../newton';
import type { LinearSolver } from '../solvers/linear-solver';
import type { Work } from '../work';

/** In siemens: it holds a node at a given voltage. */
const HOLD = 1e10;
/** Newton's last iterations are cheap, so DC solutions are much finer than the tolerance asks. */
const STRICTNESS = 0.02;
const FIRST_GMIN = 1e-2;
/** Keeps the nodes that only devices reach from floating while the devices are left out. */
const UNLOADED_GMIN = 1e-9;
const LEAST_STRIDE = 1e-4;
const MOST_STEPS = 500;

export class OperatingPoint {
  private readonly leaks: Shunts;
  private held: NodeVoltage[] = [];

  constructor(
    private readonly newton: Newton,
    private readonly work: Work,
    private readonly holding?: (held: Float64Array) => LinearSolver,
  ) {
    this.leaks = newton.equations.leaks(false);
  }

  /** Solves from nothing, with the nodes of `held` kept at their voltages. `what` names it in a failure. */
  *find(what: string, held: NodeVoltage[] = []): Generator<void, void> {
    const { newton, work } = this;
    const { settings, circuit, nonlinear } = newton.equations;
    work.phase = 'operating point';
    const guessed = circuit.guesses.length > 0 && nonlinear.devices.length > 0;
    this.held = guessed ? [...circuit.guesses, ...held] : held;
    if (!(yield* this.fromHeldNetwork())) yield* this.search(what);
    this.held = held;
    if (guessed && !(yield* this.attempt(0, 1, settings.itl1))) yield* this.search(what);
    this.accept();
  }

  /** Solves from the solution before, as in a sweep. */
  *follow(what: string): Generator<void, void> {
    const { newton } = this;
    newton.restart(false);
    if (newton.equations.nonlinear.devices.length > 0) this.configure(0, 1);
    if (yield* newton.solve(newton.equations.settings.itl2)) this.accept();
    else yield* this.find(what);
  }

  configure(gmin: number, sourceScale: number): void {
    const { newton } = this;
    const shunts = [...this.leaks];
    if (gmin > 0)
      newton.equations.diagonal.forEach(
        (slot, node) => slot >= 0 && shunts.push({ node, conductance: gmin }),
      );
    newton.forcing.fill(0);
    for (const [node, volts] of new Map(this.held.map((each) => [each.node, each.volts]))) {
      if (node === GROUND) continue;
      shunts.push({ node, conductance: HOLD });
      newton.forcing[node] = HOLD * volts * sourceScale;
    }
    newton.sourceScale = sourceScale;
    newton.configure(0, shunts, STRICTNESS);
  }

  private accept(): void {
    const { nonlinear, conditions } = this.newton.equations;
    nonlinear.accept(this.newton.x, conditions);
  }

  /** The networks unloaded, then the devices on them, then the whole from that guess. */
  private *fromHeldNetwork(): Generator<void, boolean> {
    const { newton, holding } = this;
    if (!holding) return false;
    const { settings, nonlinear } = newton.equations;
    const whole = newton.solver;
    nonlinear.sum.clear();
    yield* this.attempt(UNLOADED_GMIN, 1, 1);
    if (newton.singular) return false;
    newton.solver = holding(newton.x.slice(1));
    this.startCold();
    const settled =
      (yield* this.attempt(0, 1, settings.itl1)) || (!newton.singular && (yield* this.stepGmin()));
    newton.solver = whole;
    return settled && (yield* this.attempt(0, 1, settings.itl1));
  }

  private *search(what: string): Generator<void, void> {
    const { newton, work } = this;
    const { settings, nonlinear } = newton.equations;
    this.startCold();
    if (yield* this.attempt(0, 1, settings.itl1)) return;
    const { cause, element } = newton.explain();
    if (nonlinear.devices.length === 0) throw new AnalysisFailure(`Found no ${what}: ${cause}.`, element);
    work.phase = 'gmin stepping';
    if (yield* this.stepGmin()) return;
    work.phase = 'source stepping';
    if (yield* this.continuation((t) => [0, t])) return;
    throw new AnalysisFailure(
      `Found no ${what}: ${cause}. Gmin stepping and source stepping failed too. A .nodeset may help.`,
      element,
    );
  }

  private stepGmin(): Generator<void, boolean> {
    const decades = Math.log10(FIRST_GMIN / Math.max(this.newton.equations.settings.gmin / 100, 1e-18));
    return this.continuation((t) => [t < 1 ? FIRST_GMIN * 10 ** (-decades * t) : 0, 1]);
  }

  /** Follows the solution along a path of easier circuits, from t = 0 to the real one at t = 1. */
  private *continuation(path: (t: number) => [gmin: number, sourceScale: number]): Generator<void, boolean> {
    const { newton } = this;
    const { itl1, itl2 } = newton.equations.settings;
    this.startCold();
    if (!(yield* this.attempt(...path(0), Math.max(itl1, itl2)))) return false;
    const reached = newton.x.slice();
    let [t, stride] = [0, 0.05];
    for (let step = 0; t < 1 && stride > LEAST_STRIDE && step < MOST_STEPS; step++) {
      const next = Math.min(1, t + stride);
      if (yield* this.attempt(...path(next), itl2)) {
        t = next;
        reached.set(newton.x);
        if (newton.iterations <= itl2 / 4) stride *= 1.5;
      } else {
        stride /= 4;
        newton.x.set(reached);
        newton.restart(false);
      }
    }
    return t === 1;
  }

  private startCold(): void {
    this.newton.x.fill(0);
    this.newton.restart(true);
  }

  private attempt(gmin: number, sourceScale: number, limit: number): Generator<void, boolean> {
    this.configure(gmin, sourceScale);
    return this.newton.solve(limit);
  }
}
