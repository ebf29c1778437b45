/** A source whose value is a formula of voltages, currents, time and temperature. */
import { Tape } from '../../expression/derivative';
import type { Expression } from '../../expression/expression';
import { Companion, type Conditions, type NonlinearDevice } from './device';

/** Where a formula such as 1/v or sqrt(v) has no finite value or slope, its inputs are moved by this much. */
const NUDGE = 1e-6;
/** The share of the relative tolerance by which the formula may leave its tangent. */
const STRICTNESS = 0.01;

export class Behavioural implements NonlinearDevice {
  readonly companion: Companion;
  private readonly tape: Tape;
  private readonly inputCount: number;

  /** The value flows as a current from the first of `output` to the second. */
  constructor(
    readonly element: number,
    expression: Expression,
    output: [from: number, to: number],
    inputs: Map<string, [plus: number, minus: number]>,
    private readonly absoluteTolerance: number,
  ) {
    this.companion = new Companion([...output, ...[...inputs.values()].flat()], 2);
    this.tape = new Tape(expression, [...inputs.keys(), 'time', 'temper']);
    this.inputCount = inputs.size;
  }

  moved(x: Float64Array, conditions: Conditions): boolean {
    const { terminals, current, conductance } = this.companion;
    let tangent = current[0];
    for (let t = 2; t < terminals.length; t++) tangent += conductance[t] * x[terminals[t]];
    let value = this.valueAt(x, conditions, 0);
    if (!Number.isFinite(value)) value = this.valueAt(x, conditions, NUDGE);
    const tolerance = STRICTNESS * conditions.settings.reltol * Math.abs(tangent) + this.absoluteTolerance;
    return !(Math.abs(value - tangent) <= tolerance);
  }

  evaluate(x: Float64Array, conditions: Conditions): void {
    const { companion, tape } = this;
    for (let attempt = 0; attempt < 2; attempt++) {
      companion.clear();
      companion.addOffset(0, 1, this.valueAt(x, conditions, attempt * NUDGE), 0);
      tape.differentiate();
      for (let k = 0; k < this.inputCount; k++) {
        companion.addSlope(0, 1, 2 * k + 2, 2 * k + 3, tape.values[k], tape.slopes[k], 0);
      }
      if (Number.isFinite(companion.current[0])) return;
    }
    // A formula such as ln(v - 1) has no value at the all-zero start, and may have one at the solution.
    if (conditions.cold) companion.clear();
  }

  private valueAt(x: Float64Array, { time, settings }: Conditions, nudge: number): number {
    const { terminals } = this.companion;
    const { values } = this.tape;
    for (let k = 0; k < this.inputCount; k++)
      values[k] = x[terminals[2 * k + 2]] - x[terminals[2 * k + 3]] + nudge;
    values[this.inputCount] = time;
    values[this.inputCount + 1] = settings.temp;
    return this.tape.evaluate();
  }
}
