/** The deck's named traces, worked out from what was recorded. */
import { evaluateTrace } from '../../engine/circuit/measure-trace';
import type { Waves } from '../../engine/circuit/waves';
import { ExpressionError, type Expression } from '../../engine/expression/expression';

/** A trace that an analysis cannot give is left out of it. In an `ac`, a trace is real. */
export function withTraces(
  waves: Waves,
  traces: Map<string, Expression>,
  measures: Record<string, number | null>,
): Waves {
  if (traces.size === 0) return waves;
  const values = new Map(Object.entries(measures).map(([name, value]) => [name, value ?? NaN]));
  const extended = { ...waves, signals: { ...waves.signals } };
  for (const [name, expression] of traces) {
    try {
      const real = evaluateTrace(expression, extended, values);
      extended.signals[name] =
        waves.type === 'ac'
          ? Float64Array.from({ length: 2 * real.length }, (_, at) => (at % 2 ? 0 : real[at / 2]))
          : real.slice();
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
    }
  }
  return extended;
}
