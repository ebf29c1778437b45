import type { Equations } from '../equations/equations';
import type { LinearSide } from './linear-side';
import type { NonlinearSide } from './nonlinear-side';

/** A port's error may be `reltol` of its swing so far, or of this share of its value if that is less. */
const VALUE_SHARE = 0.1;
const MOST_SPREAD = 1e4;

/** Judges from the disagreement of the two sides how far the ports are from the true solution. */
export class PortGauge {
  private readonly floor: Float64Array;
  private readonly low: Float64Array;
  private readonly high: Float64Array;
  private readonly spreads = new Map<number, number>();
  private spread = 1;

  constructor(
    private readonly equations: Equations,
    private readonly linear: LinearSide,
    private readonly nonlinear: NonlinearSide,
  ) {
    const { settings, unknowns } = equations;
    this.floor = Float64Array.from(nonlinear.ports, (k) =>
      unknowns.isCurrent(k + 1) ? settings.abstol : settings.vntol,
    );
    this.low = this.floor.map(() => Infinity);
    this.high = this.floor.map(() => -Infinity);
  }

  /**
   * The nonlinear side holds the network still, so a wrong port current moves it less than it moves the circuit.
   * One current into all ports at once, put to both sides, measures by how much.
   */
  calibrate(reactive: number): void {
    this.spread = this.spreads.get(reactive) ?? this.measureSpread();
    this.spreads.set(reactive, this.spread);
  }

  /** As a multiple of what is allowed. */
  gap(x: Float64Array, held: Float64Array): number {
    const { floor, low, high } = this;
    const { ports } = this.nonlinear;
    const { reltol } = this.equations.settings;
    let worst = 0;
    for (let at = 0; at < ports.length; at++) {
      const value = held[ports[at]];
      const swing = Math.max(high[at], value) - Math.min(low[at], value);
      const allowed = floor[at] + reltol * Math.min(swing, VALUE_SHARE * Math.abs(value));
      worst = Math.max(worst, Math.abs(x[ports[at]] - value) / allowed);
    }
    return this.spread * worst;
  }

  /** Widens the swings to take in a solution. */
  note(x: Float64Array): void {
    const { low, high } = this;
    const { ports } = this.nonlinear;
    for (let at = 0; at < ports.length; at++) {
      low[at] = Math.min(low[at], x[ports[at]]);
      high[at] = Math.max(high[at], x[ports[at]]);
    }
  }

  private measureSpread(): number {
    const { ports } = this.nonlinear;
    const [whole, still, local] = [0, 1, 2].map(() => new Float64Array(this.equations.pattern.size));
    for (const port of ports) whole[port] = 1;
    this.nonlinear.solve(whole, still, local);
    this.linear.respond(whole);
    const ratios = Array.from(ports, (port) => (local[port] === 0 ? 1 : Math.abs(whole[port] / local[port])));
    return Math.min(
      MOST_SPREAD,
      ratios.reduce((a, b) => Math.max(a, b), 1),
    );
  }
}
