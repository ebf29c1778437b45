/** `.tf`: the gain and the two resistances, for small signals about the operating point. */
import type { Circuit, Transfer } from '../circuit';
import { Equations } from '../equations/equations';
import { readingsOf, resistivePart } from '../equations/reading';
import { AnalysisFailure } from '../finding';
import { Newton } from '../newton';
import { steadySolver } from '../solvers/choose';
import type { Work } from '../work';
import { OperatingPoint } from './operating-point';

export interface TransferFigures {
  name: string;
  gain: number;
  inputResistance: number;
  outputResistance: number;
}

export function* transferFunction(
  circuit: Circuit,
  { name, output, source }: Transfer,
  work: Work,
): Generator<void, TransferFigures> {
  const equations = yield* Equations.inSteps(circuit);
  const solver = steadySolver(equations, work);
  const newton = new Newton(equations, solver, work);
  yield* new OperatingPoint(newton, work).find('operating point for .tf');
  newton.restart(false);
  if (!(yield* solver.factor(0, equations.leaks(false))))
    throw new AnalysisFailure(`The matrix for ${name} is singular.`);

  /** The response to a unit that leaves one row and enters another, and the resistance that it meets. */
  const drive = ({ from, to }: { from: number; to: number }) => {
    const x = equations.vector();
    x[from] -= 1;
    x[to] += 1;
    solver.solve(x.subarray(1));
    x[0] = 0;
    return {
      x,
      resistance: equations.unknowns.isCurrent(to) ? (x[to] === 0 ? Infinity : -1 / x[to]) : x[to] - x[from],
    };
  };
  const rowsOf = (element: number) => equations.sources.byElement.get(element) ?? { from: 0, to: 0 };
  const input = drive(rowsOf(source));
  return {
    name,
    gain: resistivePart(readingsOf(equations, [output])[0], input.x),
    inputResistance: input.resistance,
    outputResistance: drive(
      'node' in output ? { from: output.reference, to: output.node } : rowsOf(output.element),
    ).resistance,
  };
}
