import { ExpressionError } from './expression';

/** Its number of parameters is the number of arguments it takes. */
export type Operation = (...args: number[]) => number;

const truth = (holds: boolean) => (holds ? 1 : 0);
const choose: Operation = (condition, then, otherwise) => (condition !== 0 ? then : otherwise);

/** A half goes to the even neighbour. */
function nearestInteger(a: number): number {
  return Math.abs(a % 1) === 0.5 ? 2 * Math.round(a / 2) : Math.round(a);
}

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
    if: choose,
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
    asinh: Math.asinh,
    acosh: Math.acosh,
    atanh: Math.atanh,
    atan2: Math.atan2,
    // SPICE's own.
    ternary_fcn: choose,
    sgn: Math.sign,
    int: Math.trunc,
    nint: nearestInteger,
    sqr: (a) => a * a,
    pwr: (a, b) => Math.sign(a) * Math.abs(a) ** b,
    u: (a) => (Math.sign(a) + 1) / 2,
    uramp: (a) => Math.max(a, 0),
    limit: (a, low, high) => Math.min(Math.max(a, Math.min(low, high)), Math.max(low, high)),
    db: (a) => 20 * Math.log10(Math.abs(a)),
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
