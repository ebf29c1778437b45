/** Arithmetic on whole waveforms, an operation at a time. */
import { constantNamed } from '../expression/evaluate';
import { ExpressionError, type Expression } from '../expression/expression';
import { operationFor } from '../expression/operations';
import { combineComplex, magnitudeOf, phaseOf, type Trace } from './measure-complex';
import type { Waves } from './waves';

/**
 * One real value per sweep point: in an `ac`, the magnitude of what is still complex. `values` gives further
 * names. The result may be one of the recorded arrays, so it must not be changed.
 */
export function evaluateTrace(
  expression: Expression,
  waves: Waves,
  values: ReadonlyMap<string, number> = new Map(),
): Float64Array {
  const filled = (value: number): Trace => ({ re: new Float64Array(waves.sweep.length).fill(value) });
  const visit = (node: Expression): Trace => {
    if (node.kind === 'number') return filled(node.value);
    if (node.kind === 'call') return apply(node.name, node.args.map(visit), waves);
    const recorded = recordedTrace(node.name, waves);
    if (recorded) return recorded;
    const value = values.get(node.name) ?? constantNamed(node.name);
    if (value !== undefined) return filled(value);
    if (/^v\((0|gnd)\)$/.test(node.name)) return filled(0);
    const pair = /^v\((.+),(.+)\)$/.exec(node.name)?.slice(1);
    if (!pair) throw new ExpressionError(`"${node.name}" is not among the recorded signals.`);
    return apply(
      '-',
      pair.map((end) => visit({ kind: 'name', name: `v(${end})` })),
      waves,
    );
  };
  return realValued(visit(expression));
}

/** The number of points in one curve of a nested sweep, or in the whole of any other. */
export function curveLength({ sweep, outer }: Waves): number {
  return Math.max(1, Math.ceil(sweep.length / (outer?.values.length ?? 1)));
}

function recordedTrace(name: string, { type, sweepName, sweep, signals }: Waves): Trace | undefined {
  if (name === sweepName) return { re: sweep };
  if (!Object.hasOwn(signals, name)) return undefined;
  const data = signals[name];
  if (type !== 'ac') return { re: data };
  return { re: sweep.map((_, point) => data[2 * point]), im: sweep.map((_, point) => data[2 * point + 1]) };
}

function realValued(trace: Trace): Float64Array {
  return trace.im ? magnitudeOf(trace) : trace.re;
}

/** The functions of one argument that only a waveform has. */
export const TRACE_FUNCTIONS = new Map<string, (trace: Trace, waves: Waves) => Trace>([
  ['mag', (trace) => ({ re: magnitudeOf(trace) })],
  ['phase', (trace) => ({ re: phaseOf(trace) })],
  ['real', ({ re }) => ({ re })],
  ['imag', ({ re, im }) => ({ re: im ?? new Float64Array(re.length) })],
  ['deriv', ({ re, im }, waves) => ({ re: derivative(re, waves), im: im && derivative(im, waves) })],
  ['integ', ({ re, im }, waves) => ({ re: integral(re, waves), im: im && integral(im, waves) })],
]);

function apply(name: string, args: Trace[], waves: Waves): Trace {
  const special = TRACE_FUNCTIONS.get(name);
  if (special && args.length === 1) return special(args[0], waves);
  if (special) throw new ExpressionError(`${name}() takes 1 argument, and has ${args.length}.`);
  const operation = operationFor(name, args.length);
  const complex = args.some(({ im }) => im) ? combineComplex(name, args) : undefined;
  if (complex) return complex;
  const [a, b = a, c = a] = args.map(realValued);
  const re = new Float64Array(a.length);
  // min and max would take a spare argument too, which is harmless as it repeats the first.
  for (let point = 0; point < re.length; point++) re[point] = operation(a[point], b[point], c[point]);
  return { re };
}

/** The slope of the parabola through a point and its neighbours; at the ends of a curve, of the chord. */
function derivative(y: Float64Array, waves: Waves): Float64Array {
  const [x, length] = [waves.sweep, curveLength(waves)];
  const slopes = new Float64Array(y.length);
  for (let i = 0; i < y.length; i++) {
    const before = i % length > 0 ? x[i] - x[i - 1] : 0;
    const after = (i + 1) % length > 0 && i + 1 < y.length ? x[i + 1] - x[i] : 0;
    const left = before === 0 ? 0 : (y[i] - y[i - 1]) / before;
    const right = after === 0 ? 0 : (y[i + 1] - y[i]) / after;
    slopes[i] =
      before === 0 || after === 0 ? left + right : (left * after + right * before) / (before + after);
  }
  return slopes;
}

function integral(y: Float64Array, waves: Waves): Float64Array {
  const [x, length] = [waves.sweep, curveLength(waves)];
  const sums = new Float64Array(y.length);
  for (let i = 1; i < y.length; i++) {
    if (i % length > 0) sums[i] = sums[i - 1] + ((x[i] - x[i - 1]) * (y[i] + y[i - 1])) / 2;
  }
  return sums;
}
