import { ExpressionError } from './expression';

/** Its number of parameters is the number of arguments it takes. */
export type Operation = (...args: number[]) => number;

const truth = (holds: boolean) => (holds ? 1 : 0);

const OPERATIONS = new Map<string, Operation>(
  Object.entries<Operation>({
    '+': (a, b) => a + b,
    '-': (a, b) => a - b,
    '*': (a, b) => a * b,
    '/': (a, b) => a / b,
    '%': (a, b) => a % b,
    '^': (a, b) => a ** b,
    '<': (a, b) => truth(a < b),
    '<=': (a, b) => truth(a <= b),
    '>': (a, b) => truth(a > b),
    '>=': (a, b) => truth(a >= b),
    '==': (a, b) => truth(a === b),
    '!=': (a, b) => truth(a !== b),
    and: (a, b) => truth(a !== 0 && b !== 0),
    or: (a, b) => truth(a !== 0 || b !== 0),
    not: (a) => truth(a === 0),
    if: (condition, then, otherwise) => (condition !== 0 ? then : otherwise),
    negate: (a) => -a,
    abs: Math.abs,
    sign: Math.sign,
    floor: Math.floor,
    ceil: Math.ceil,
    round: Math.round,
    min: Math.min,
    max: Math.max,
    sqrt: Math.sqrt,
    pow: Math.pow,
    exp: Math.exp,
    ln: Math.log,
    log: Math.log,
    log2: Math.log2,
    log10: Math.log10,
    sin: Math.sin,
    cos: Math.cos,
    tan: Math.tan,
    asin: Math.asin,
    acos: Math.acos,
    atan: Math.atan,
    sinh: Math.sinh,
    cosh: Math.cosh,
    tanh: Math.tanh,
  }),
);

export function operationFor(name: string, argumentCount: number): Operation {
  const operation = OPERATIONS.get(name);
  if (!operation) throw new ExpressionError(`"${name}" is not a known function.`);
  if (operation.length !== argumentCount) {
    throw new ExpressionError(`${name}() takes ${operation.length} argument(s), and has ${argumentCount}.`);
  }
  return operation;
}
