/** `.measure`: single figures taken from waveforms. Any expression may name another measure. */
import { evaluate } from '../expression/evaluate';
import { call, ExpressionError, namesIn, type Expression } from '../expression/expression';
import type { Analysis } from './circuit';
import { clip, crossings, STATISTICS, valueAt, type Curve, type Edge } from './measure-curve';
import { curveLength, evaluateTrace } from './measure-trace';
import type { Waves } from './waves';

/** A point of the sweep: given, or where `signal` passes `level`, counting from `delay`. */
export type Moment =
  | { at: Expression }
  | { signal: Expression; level: Expression; edge: Edge; count: number | 'last'; delay?: Expression };

export type Statistic = keyof typeof STATISTICS;

export type Question =
  | { kind: 'interval'; trigger: Moment; target: Moment }
  | { kind: 'when'; moment: Moment }
  | { kind: 'find' | 'deriv'; signal: Expression; moment: Moment }
  | { kind: 'statistic'; statistic: Statistic; signal: Expression }
  | { kind: 'param'; expression: Expression };

export type Measure = Question & {
  name: string;
  /** It reads the last analysis of this type; without one, the last that is a sweep. */
  analysis?: Analysis['type'];
  from?: Expression;
  to?: Expression;
};

export function signalsOf(measure: Measure): string[] {
  return namesOf(measure).filter((name) => name.includes('('));
}

/** Null where the event never occurs, or the analysis or a signal was not recorded. */
export function evaluateMeasures(measures: Measure[], waves: Waves[]): Record<string, number | null> {
  const values = new Map<string, number>();
  // Formulas go last, so that they may name a measure further down.
  const pending = measures.toSorted((a, b) => Number(a.kind === 'param') - Number(b.kind === 'param'));
  for (let known = -1; known < values.size;) {
    known = values.size;
    for (const measure of pending) {
      const isReady = (name: string) => values.has(name) || !measures.some((other) => other.name === name);
      if (values.has(measure.name) || !namesOf(measure).every(isReady)) continue;
      values.set(measure.name, attempt(measure, waves, values));
    }
  }
  const result = (value = NaN) => (Number.isFinite(value) ? value : null);
  return Object.fromEntries(measures.map(({ name }) => [name, result(values.get(name))]));
}

export function sweepFor({ analysis }: Measure, all: Waves[]): Waves | undefined {
  return all.findLast(({ type }) => (analysis ? type === analysis : type !== 'op'));
}

function namesOf(measure: Measure): string[] {
  const expressions = [measure.from, measure.to];
  const moments =
    'moment' in measure ? [measure.moment] : 'target' in measure ? [measure.trigger, measure.target] : [];
  if ('signal' in measure) expressions.push(measure.signal);
  if ('expression' in measure) expressions.push(measure.expression);
  for (const moment of moments) {
    expressions.push(...('at' in moment ? [moment.at] : [moment.signal, moment.level, moment.delay]));
  }
  return [...new Set(expressions.flatMap((expression) => (expression ? namesIn(expression) : [])))];
}

function attempt(measure: Measure, all: Waves[], values: Map<string, number>): number {
  if (namesOf(measure).some((name) => Number.isNaN(values.get(name)))) return NaN;
  try {
    return answer(measure, sweepFor(measure, all), values);
  } catch (error) {
    if (error instanceof ExpressionError) return NaN;
    throw error;
  }
}

function answer(measure: Measure, waves: Waves | undefined, values: Map<string, number>): number {
  const scalar = (expression: Expression) => evaluate(expression, (name) => values.get(name) ?? NaN);
  if (measure.kind === 'param') return scalar(measure.expression);
  if (!waves || waves.sweep.length === 0) return NaN;
  const x = waves.sweep.subarray(0, curveLength(waves));
  const curve = (signal: Expression): Curve => ({
    x,
    y: evaluateTrace(signal, waves, values).subarray(0, x.length),
  });
  const [from, to] = [
    measure.from ? scalar(measure.from) : -Infinity,
    measure.to ? scalar(measure.to) : Infinity,
  ];
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  const locate = (moment: Moment): number => {
    if ('at' in moment) return scalar(moment.at);
    const level = curve(moment.level).y;
    const y = curve(moment.signal).y.map((value, point) => value - level[point]);
    const start = Math.max(low, moment.delay ? scalar(moment.delay) : low);
    const found = crossings({ x, y }, moment.edge).filter((at) => at >= start && at <= high);
    return found.at(moment.count === 'last' ? -1 : moment.count - 1) ?? NaN;
  };
  switch (measure.kind) {
    case 'interval':
      return locate(measure.target) - locate(measure.trigger);
    case 'when':
      return locate(measure.moment);
    case 'find':
      return valueAt(curve(measure.signal), locate(measure.moment));
    case 'deriv':
      return valueAt(curve(call('deriv', measure.signal)), locate(measure.moment));
    case 'statistic':
      return STATISTICS[measure.statistic](clip(curve(measure.signal), low, high));
  }
}
