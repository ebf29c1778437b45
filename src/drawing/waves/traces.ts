/** A trace is a signal, or arithmetic on signals, as the user typed it. */
import { evaluateTrace } from '../../engine/circuit/measure-trace';
import { formulaUnit } from '../../engine/circuit/units';
import type { Waves } from '../../engine/circuit/waves';
import { ExpressionError } from '../../engine/expression/expression';
import { parseSpiceExpression } from '../../formats/spice/syntax/expression';
import { Curve } from './curve';

const computed = new WeakMap<Waves, Map<string, Curve[]>>();

/** Throws an `ExpressionError` if the waves cannot give it. */
export function traceValues(trace: string, waves: Waves): Float64Array {
  const isSignal = waves.type !== 'ac' && Object.hasOwn(waves.signals, trace);
  return isSignal ? waves.signals[trace] : evaluateTrace(parseSpiceExpression(trace), waves);
}

/** One curve per pass of the sweep; none if the waves cannot give the trace. */
export function curvesOf(trace: string, waves: Waves | undefined): Curve[] {
  if (!waves) return [];
  const known = computed.get(waves) ?? new Map<string, Curve[]>();
  computed.set(waves, known);
  const curves = known.get(trace) ?? compute(trace, waves);
  known.set(trace, curves);
  return curves;
}

export function unitOf(trace: string): string {
  // A node's name may hold characters that a formula cannot.
  if (/^[vi]\([^()]*\)$/.test(trace)) return formulaUnit({ kind: 'name', name: trace });
  try {
    return formulaUnit(parseSpiceExpression(trace));
  } catch (error) {
    if (error instanceof ExpressionError) return '';
    throw error;
  }
}

function compute(trace: string, waves: Waves): Curve[] {
  let values: Float64Array;
  try {
    values = traceValues(trace, waves);
  } catch (error) {
    if (error instanceof ExpressionError) return [];
    throw error;
  }
  const { sweep, type } = waves;
  const starts = type === 'dc' ? [...sweep.keys()].filter((at) => sweep[at] === sweep[0]) : [0];
  return starts.map((start, pass) => {
    const [x, y] = [sweep, values].map((all) => all.subarray(start, starts[pass + 1]));
    return x[0] > x[x.length - 1] ? new Curve(x.toReversed(), y.toReversed()) : new Curve(x, y);
  });
}
