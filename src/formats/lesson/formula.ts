/** Formulas over a run's results, in which a name may be a path: `lane2.hpwl`, `blocks.alu.x`. */
import { constantNamed, evaluate } from '../../engine/expression/evaluate';
import { ExpressionError } from '../../engine/expression/expression';
import { parseExpression } from '../expression';
import { didYouMean, quote } from '../wording';

const PATH = /(?<![\w.])[A-Za-z_]\w*(?:\.\w+)+/g;
/** The parser takes this for a letter. */
const JOINT = '$';

/** What a run gave: a result for each chain, rival or seed, of which `shown` is in view. */
export interface Findings {
  results: object[];
  shown: number;
  options: object;
  view: object;
}

const OVER_LANES: Record<string, (values: number[]) => number> = {
  mean: (values) => values.reduce((sum, value) => sum + value) / values.length,
  least: (values) => Math.min(...values),
  most: (values) => Math.max(...values),
};

/** Throws an `ExpressionError` for a fault of syntax, or an unknown function. */
export function checkFormula(formula: string): void {
  evaluate(parse(formula), () => 1);
}

/** Truth is 1, falsehood 0. Throws an `ExpressionError` for a name that leads to no number. */
export function valueOfFormula(formula: string, findings: Findings | undefined): number {
  return evaluate(parse(formula), (name) => constantNamed(name) ?? lookUp(name.split(JOINT), findings));
}

/** A goal counts only for legal results, unless it speaks of `legal` itself. */
export function goalFormula(goal: string): string {
  return /\blegal\b/.test(goal) ? goal : `least.legal and (${goal})`;
}

/** A bare field such as `deadSpace` is a share, where the student types a percentage. */
export function answerFormula(number: string, unit: string | undefined): string {
  return unit === '%' && /^[A-Za-z][\w.]*$/.test(number) ? `100 * ${number}` : number;
}

function parse(formula: string) {
  return parseExpression(formula.replace(/\s+/g, ' ').replace(PATH, (path) => path.replaceAll('.', JOINT)));
}

/** There is no result for a name to be looked up in. */
export class NoResultYet extends ExpressionError {}

function lookUp(path: string[], findings: Findings | undefined): number {
  if (!findings) throw new NoResultYet('The run has not ended.');
  const { results, shown } = findings;
  const [first, ...rest] = path;
  if (Object.hasOwn(OVER_LANES, first) && rest.length > 0)
    return OVER_LANES[first](results.map((result) => follow(result, rest, path)));
  const lanes = Object.fromEntries(results.map((result, lane) => [`lane${lane + 1}`, result]));
  return follow({ ...results[shown], ...lanes, options: findings.options, view: findings.view }, path, path);
}

function follow(value: unknown, [key, ...rest]: (string | undefined)[], whole: string[]): number {
  const fault = (fix = '') =>
    new ExpressionError(`${quote(whole.join('.'))} is no number here. ${fix}`.trim());
  if (key === undefined) {
    if (typeof value === 'number' || typeof value === 'boolean') return Number(value);
    throw fault();
  }
  // `options.schedule.greedy` asks whether the text is that one.
  if (typeof value === 'string') return Number(value.replace(/\W/g, '_') === key);
  if (typeof value !== 'object' || value === null) throw fault();
  const named = Array.isArray(value) ? value.find((item) => item?.name === key) : undefined;
  if (named) return follow(named, rest, whole);
  if (!Object.hasOwn(value, key) && !(key === 'length' && key in value))
    throw fault(didYouMean(key, Object.keys(value)));
  return follow((value as Record<string, unknown>)[key], rest, whole);
}
