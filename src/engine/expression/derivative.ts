/** Reverse automatic differentiation of a formula that is evaluated many times. */
import { PARTIALS, type Slope } from './derivative-rules';
import { constantNamed } from './evaluate';
import { type Expression, ExpressionError } from './expression';
import { type Operation, operationFor } from './operations';

interface Step {
  operation: Operation;
  partials: Slope[];
  /** Where the arguments are in `values`. Spare ones repeat the first, which `min` and `max` do not mind. */
  operands: [number, number, number];
  result: number;
}

export class Tape {
  /** The caller writes the value of each name at its index. Constants and intermediate results follow. */
  readonly values: Float64Array;
  /** After `differentiate`, the derivative of the formula by each of `values`. */
  readonly slopes: Float64Array;
  private readonly steps: Step[] = [];
  private readonly result: number;

  constructor(expression: Expression, names: string[]) {
    const initial = names.map(() => 0);
    const record = (part: Expression): number => {
      if (part.kind === 'number') return initial.push(part.value) - 1;
      if (part.kind === 'name') {
        if (names.includes(part.name)) return names.indexOf(part.name);
        const constant = constantNamed(part.name);
        if (constant === undefined) throw new ExpressionError(`"${part.name}" has no value.`);
        return initial.push(constant) - 1;
      }
      const operation = operationFor(part.name, part.args.length);
      const partials = PARTIALS.get(part.name);
      if (!partials) throw new ExpressionError(`${part.name}() cannot be differentiated.`);
      const [a, b = a, c = a] = part.args.map(record);
      this.steps.push({ operation, partials, operands: [a, b, c], result: initial.length });
      return initial.push(0) - 1;
    };
    this.result = record(expression);
    this.values = Float64Array.from(initial);
    this.slopes = new Float64Array(initial.length);
  }

  evaluate(): number {
    const { values } = this;
    for (const { operation, operands, result } of this.steps) {
      values[result] = operation(values[operands[0]], values[operands[1]], values[operands[2]]);
    }
    return values[this.result];
  }

  /** At the point last evaluated. */
  differentiate(): void {
    const { values, slopes, steps } = this;
    slopes.fill(0);
    slopes[this.result] = 1;
    for (let at = steps.length - 1; at >= 0; at--) {
      const { partials, operands, result } = steps[at];
      // A branch not taken may hold NaN, which must not spread.
      if (slopes[result] === 0) continue;
      for (let k = 0; k < partials.length; k++) {
        const partial = partials[k](values[operands[0]], values[operands[1]], values[operands[2]]);
        slopes[operands[k]] += slopes[result] * partial;
      }
    }
  }
}
