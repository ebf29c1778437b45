import type { TemperatureFormula } from '../../engine/anneal/schedules';
import { constantNamed, evaluate } from '../../engine/expression/evaluate';
import { ExpressionError } from '../../engine/expression/expression';
import { parseExpression } from '../../formats/expression';

/** Throws an `ExpressionError` now, so that the schedule cannot throw later. */
export function compileFormula(text: string): TemperatureFormula {
  const expression = parseExpression(text);
  const formula: TemperatureFormula = (variables) =>
    evaluate(expression, (name) => {
      const value = Object.hasOwn(variables, name) ? variables[name as 'n'] : constantNamed(name);
      if (value !== undefined) return value;
      throw new ExpressionError(`"${name}" is not known. Use n, N, T0, T and a.`);
    });
  formula({ n: 1, N: 1, T0: 1, T: 1, a: 1 });
  return formula;
}
