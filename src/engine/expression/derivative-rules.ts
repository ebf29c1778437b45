/** The derivative of an operation by one of its arguments. */
export type Slope = (a: number, b: number, c: number) => number;

const one: Slope = () => 1;
const power: Slope[] = [
  (a, b) => (b === 0 ? 0 : b * a ** (b - 1)),
  (a, b) => (a > 0 ? a ** b * Math.log(a) : 0),
];
const choice: Slope[] = [() => 0, (a) => Number(a !== 0), (a) => Number(a === 0)];
const inside: Slope = (a, b, c) => Number(a >= Math.min(b, c) && a <= Math.max(b, c));
const STEPS = '< <= > >= == != and or not sign sgn floor ceil round int nint u'.split(' ');

/** One for each argument of each operation, or none where the result is piecewise constant. */
export const PARTIALS = new Map<string, Slope[]>([
  ...STEPS.map((name): [string, Slope[]] => [name, []]),
  ...Object.entries<Slope[]>({
    '+': [one, one],
    '-': [one, () => -1],
    '*': [(_, b) => b, (a) => a],
    '/': [(_, b) => 1 / b, (a, b) => -a / (b * b)],
    '%': [one, (a, b) => -Math.trunc(a / b)],
    '^': power,
    pow: power,
    if: choice,
    ternary_fcn: choice,
    negate: [() => -1],
    abs: [(a) => (a < 0 ? -1 : 1)],
    min: [(a, b) => Number(a <= b), (a, b) => Number(a > b)],
    max: [(a, b) => Number(a >= b), (a, b) => Number(a < b)],
    sqrt: [(a) => 0.5 / Math.sqrt(a)],
    exp: [Math.exp],
    ln: [(a) => 1 / a],
    log: [(a) => 1 / a],
    log2: [(a) => Math.LOG2E / a],
    log10: [(a) => Math.LOG10E / a],
    db: [(a) => (20 * Math.LOG10E) / a],
    sin: [Math.cos],
    cos: [(a) => -Math.sin(a)],
    tan: [(a) => 1 / Math.cos(a) ** 2],
    asin: [(a) => 1 / Math.sqrt(1 - a * a)],
    acos: [(a) => -1 / Math.sqrt(1 - a * a)],
    atan: [(a) => 1 / (1 + a * a)],
    atan2: [(a, b) => b / (a * a + b * b), (a, b) => -a / (a * a + b * b)],
    sinh: [Math.cosh],
    cosh: [Math.sinh],
    tanh: [(a) => 1 / Math.cosh(a) ** 2],
    asinh: [(a) => 1 / Math.sqrt(a * a + 1)],
    acosh: [(a) => 1 / Math.sqrt(a * a - 1)],
    atanh: [(a) => 1 / (1 - a * a)],
    sqr: [(a) => 2 * a],
    pwr: [
      (a, b) => b * Math.abs(a) ** (b - 1),
      (a, b) => (a === 0 ? 0 : Math.sign(a) * Math.abs(a) ** b * Math.log(Math.abs(a))),
    ],
    uramp: [(a) => Number(a > 0)],
    limit: [inside, (a, b, c) => Number(b <= c ? a < b : a > b), (a, b, c) => Number(b <= c ? a > c : a < c)],
  }),
]);
