/** Liberty's Boolean functions. Tightest first: `!` and `'`, `^`, then `&`, `*` or a space, then `|` or `+`. */
import type { Arc, Logic } from '../../../engine/timing/cells';
import { quote } from '../../wording';
import { MAX_NESTING } from '../limits';
import type { Attribute, LibertyText } from './syntax';

const LEVELS = [
  ['or', '|+'],
  ['and', '&*'],
  ['xor', '^'],
] as const;
const NAME = /^\w/;
const MAX_ENUMERATED = 12;

/** An input's `pin` is its index in `names`, to which new names are added. */
export function readFunction(source: LibertyText, attribute: Attribute, names: string[]): Logic {
  const [text = ''] = attribute.values;
  const tokens = text.match(/\w[\w.]*(?:\[\d+\])?|[^\s\\]/g) ?? [];
  let at = 0;
  const fault = (what: string) =>
    source.fault(
      attribute,
      `The function ${quote(text)} ${what}.`,
      "Use pins, 0, 1, brackets and ! ' ^ & * | +.",
    );
  const take = (marks: string): boolean => at < tokens.length && marks.includes(tokens[at]) && ++at > 0;
  const atOperand = (): boolean => at < tokens.length && /^[\w(!]/.test(tokens[at]);

  const operand = (depth: number): Logic => {
    if (depth > MAX_NESTING) throw fault(`nests more than ${MAX_NESTING} deep`);
    if (take('!')) return { op: 'not', of: operand(depth + 1) };
    let logic: Logic;
    if (take('(')) {
      logic = operation(0, depth + 1);
      if (!take(')')) throw fault('lacks a ")"');
    } else {
      const name = tokens.at(at++) ?? '';
      if (!NAME.test(name)) throw fault('lacks an operand');
      if (name === '0' || name === '1') logic = { op: 'constant', value: name === '1' };
      else logic = { op: 'input', pin: names.includes(name) ? names.indexOf(name) : names.push(name) - 1 };
    }
    let inverted = false;
    while (take("'")) inverted = !inverted;
    return inverted ? { op: 'not', of: logic } : logic;
  };

  const operation = (level: number, depth: number): Logic => {
    if (level === LEVELS.length) return operand(depth);
    const [op, marks] = LEVELS[level];
    const of = [operation(level + 1, depth)];
    while (take(marks) || (op === 'and' && atOperand())) of.push(operation(level + 1, depth));
    return of.length === 1 ? of[0] : { op, of };
  };

  const logic = operation(0, 0);
  if (at < tokens.length) throw fault(`has a stray ${quote(tokens[at])}`);
  return logic;
}

/** Bit p of `pattern` is pin p. */
export function holds(logic: Logic, pattern: number): boolean {
  if (logic.op === 'input') return ((pattern >> logic.pin) & 1) === 1;
  if (logic.op === 'constant') return logic.value;
  if (logic.op === 'not') return !holds(logic.of, pattern);
  const ones = logic.of.filter((each) => holds(each, pattern)).length;
  return logic.op === 'and' ? ones === logic.of.length : logic.op === 'or' ? ones > 0 : ones % 2 === 1;
}

/** For an arc that states no `timing_sense`. */
export function senseOf(logic: Logic | undefined, pin: number, pinCount: number): Arc['sense'] {
  if (!logic || pinCount > MAX_ENUMERATED) return 'both';
  const changes = new Set<number>();
  for (let pattern = 0; pattern < 1 << pinCount; pattern++)
    changes.add(Number(holds(logic, pattern | (1 << pin))) - Number(holds(logic, pattern)));
  return changes.has(1) === changes.has(-1) ? 'both' : changes.has(1) ? 'positive' : 'negative';
}
