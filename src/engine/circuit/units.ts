/** The units of traces and measures, from their formulas. A unit that cannot be told is empty, never guessed. */
import { call, type Expression } from '../expression/expression';
import { sweepFor, type Measure } from './measure';
import type { Waves } from './waves';

/** Powers of the volt, the ampere and the second. */
const DIMENSIONS = new Map(
  Object.entries({
    V: [1, 0, 0],
    A: [0, 1, 0],
    s: [0, 0, 1],
    Hz: [0, 0, -1],
    W: [1, 1, 0],
    J: [1, 1, 1],
    C: [0, 1, 1],
    Ω: [1, -1, 0],
    S: [-1, 1, 0],
    'V/s': [1, 0, -1],
    'A/s': [0, 1, -1],
    'V·s': [1, 0, 1],
  }),
);
const KEEPING = new Set(['+', '-', 'negate', 'abs', 'mag', 'real', 'imag', 'min', 'max']);

export function sweepUnit(sweepName: string): string {
  const named = { time: 's', frequency: 'Hz', temp: '°C' }[sweepName];
  return named ?? { v: 'V', i: 'A', r: 'Ω' }[sweepName.replace(/.*\./, '').charAt(0)] ?? '';
}

function product(left: string, right: string, power: 1 | -1): string {
  const [a, b] = [DIMENSIONS.get(left), DIMENSIONS.get(right)];
  if (!a || !b) return '';
  const found = [...DIMENSIONS].find(([, own]) => own.every((each, at) => each === a[at] + power * b[at]));
  return found?.[0] ?? '';
}

/** `sweep` is the sweep's unit, and `named` gives that of a name which is no signal. */
export function formulaUnit(node: Expression, sweep = '', named?: (name: string) => string): string {
  if (node.kind === 'number') return '';
  if (node.kind === 'name') {
    if (node.name === 'time' || node.name === 'frequency') return sweepUnit(node.name);
    return { 'v(': 'V', 'i(': 'A' }[node.name.slice(0, 2)] ?? named?.(node.name) ?? '';
  }
  const { name, args } = node;
  const units = args.map((argument) => formulaUnit(argument, sweep, named));
  if (name === 'db') return 'dB';
  if (name === 'phase') return '°';
  if (name === 'integ' || name === 'deriv') return product(units[0], sweep, name === 'integ' ? 1 : -1);
  // A factor may stand for a resistance or a gain, so a product with a number has no known unit.
  if (name === '*' || name === '/') return product(units[0], units[1], name === '*' ? 1 : -1);
  if (!KEEPING.has(name)) return '';
  const terms = new Set(units.filter((_, at) => args[at].kind !== 'number'));
  return terms.size === 1 ? [...terms][0] : '';
}

/** By name, for the measures whose unit can be told. */
export function measureUnits(measures: Measure[], waves: Waves[]): Record<string, string> {
  const units = new Map<string, string>();
  const named = (name: string) => units.get(name) ?? '';
  // Formulas go last, as when they are evaluated.
  for (const measure of measures.toSorted(
    (a, b) => Number(a.kind === 'param') - Number(b.kind === 'param'),
  )) {
    const sweep = sweepUnit(sweepFor(measure, waves)?.sweepName ?? '');
    const formula = formulaOf(measure);
    units.set(measure.name, formula ? formulaUnit(formula, sweep, named) : sweep);
  }
  return Object.fromEntries([...units].filter(([, unit]) => unit !== ''));
}

/** What a measure has the unit of; nothing if it is a place or a span on the sweep. */
function formulaOf(measure: Measure): Expression | undefined {
  if (measure.kind === 'param') return measure.expression;
  if (measure.kind === 'find') return measure.signal;
  if (measure.kind === 'deriv') return call('deriv', measure.signal);
  if (measure.kind !== 'statistic' || measure.statistic.endsWith('_at')) return undefined;
  return measure.statistic === 'integ' ? call('integ', measure.signal) : measure.signal;
}
