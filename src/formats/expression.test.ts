import { expect, test } from 'vitest';
import { evaluate } from '../engine/expression/evaluate';
import { ExpressionError } from '../engine/expression/expression';
import { parseExpression } from './expression';

const valueOf = (text) => evaluate(parseExpression(text), () => 3);

test.each([
  ['1 + 2 * x ^ 2', 19],
  ['-x ^ 2', -9],
  ['2 x', 6],
  ['x > 2 and not (x == 4) ? 1 : 5', 1],
  ['max(sqrt(x * 3), log(exp(2)))', 3],
])('%s is %d', (text, value) => expect(valueOf(text)).toBe(value));

test.each([
  'x.constructor',
  'f(x) = 1',
  '"text"',
  '[1, 2]',
  'import(x)',
  'constructor(1)',
  'x; x',
  '1 +',
  '',
  'sin(1, 2)',
  '('.repeat(9000),
])('only arithmetic passes: %#', (text) => expect(() => valueOf(text)).toThrow(ExpressionError));
