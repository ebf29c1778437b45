/** Tcl's `expr`. It differs from other formulas in that whole numbers divide to whole numbers. */
import { quote } from '../../wording';
import { MAX_NESTING } from '../limits';

/** A command that cannot be carried out. It is listed, and the script goes on. */
export class Refusal extends Error {}

interface Value {
  number: number;
  whole: boolean;
}

const LEVELS = [['||'], ['&&'], ['==', '!='], ['<', '>', '<=', '>='], ['+', '-'], ['*', '/', '%'], ['**']];
const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|\w+|\*\*|&&|\|\||[<>=!]=|\S/gi;
const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a - b * Math.floor(a / b),
  '**': (a, b) => a ** b,
};
const TESTS: Record<string, (a: number, b: number) => boolean> = {
  '||': (a, b) => a !== 0 || b !== 0,
  '&&': (a, b) => a !== 0 && b !== 0,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
};
/** With whether the result is whole; undefined if that follows the arguments. */
const FUNCTIONS = new Map<string, [(...numbers: number[]) => number, boolean?]>([
  ['abs', [Math.abs]],
  ['min', [Math.min]],
  ['max', [Math.max]],
  ['int', [Math.trunc, true]],
  ['round', [(x) => Math.sign(x) * Math.round(Math.abs(x)), true]],
  ['double', [(x) => x, false]],
  ['floor', [Math.floor, false]],
  ['ceil', [Math.ceil, false]],
  ['sqrt', [Math.sqrt, false]],
  ['pow', [Math.pow, false]],
]);

function combine(mark: string, a: Value, b: Value): Value {
  if (mark in TESTS) return { number: Number(TESTS[mark](a.number, b.number)), whole: true };
  const number = ARITHMETIC[mark](a.number, b.number);
  const whole = a.whole && b.whole;
  return { number: whole ? Math.floor(number) : number, whole };
}

export function calculate(text: string): string {
  const tokens = text.match(TOKEN) ?? [];
  let at = 0;
  const refusal = () => new Refusal(`${quote(text)} is not arithmetic with a finite value.`);
  const take = (mark: string): boolean => tokens[at] === mark && ++at > 0;
  const expect = (mark: string): void => {
    if (!take(mark)) throw refusal();
  };

  const operand = (depth: number): Value => {
    const token = tokens.at(at++) ?? '';
    if (depth > MAX_NESTING) throw refusal();
    if (/^\.?\d/.test(token)) return { number: Number(token), whole: /^\d+$/.test(token) };
    if (token === '-' || token === '+') return combine(token, { number: 0, whole: true }, operand(depth + 1));
    if (token === '!') return combine('==', { number: 0, whole: true }, operand(depth + 1));
    const called = FUNCTIONS.get(token);
    if (called) expect('(');
    else if (token !== '(') throw refusal();
    const values = [choice(depth + 1)];
    while (called && values.length < MAX_NESTING && take(',')) values.push(choice(depth + 1));
    expect(')');
    if (!called) return values[0];
    return {
      number: called[0](...values.map(({ number }) => number)),
      whole: called[1] ?? values.every(({ whole }) => whole),
    };
  };

  const operation = (level: number, depth: number): Value => {
    if (level === LEVELS.length) return operand(depth);
    let value = operation(level + 1, depth);
    while (LEVELS[level].includes(tokens[at])) {
      const mark = tokens[at++];
      value = combine(mark, value, mark === '**' ? operation(level, depth + 1) : operation(level + 1, depth));
    }
    return value;
  };

  const choice = (depth: number): Value => {
    const condition = operation(0, depth);
    if (!take('?')) return condition;
    const yes = choice(depth + 1);
    expect(':');
    const no = choice(depth + 1);
    return condition.number === 0 ? no : yes;
  };

  const { number, whole } = choice(0);
  if (at < tokens.length || !Number.isFinite(number)) throw refusal();
  return !whole && /^-?\d+$/.test(String(number)) ? `${number}.0` : String(number);
}
