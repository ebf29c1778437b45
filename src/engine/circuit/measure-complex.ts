/** Complex arithmetic on waveforms. */

/** Without `im` it is real. */
export interface Trace {
  re: Float64Array;
  im?: Float64Array;
}

/** One part of the result for a + bi and c + di. */
type Part = (a: number, b: number, c: number, d: number) => number;

const polar = (length: Part, angle: Part): [Part, Part] => [
  (a, b, c, d) => length(a, b, c, d) * Math.cos(angle(a, b, c, d)),
  (a, b, c, d) => length(a, b, c, d) * Math.sin(angle(a, b, c, d)),
];
const POWER = polar(
  (a, b, c, d) => Math.hypot(a, b) ** c * Math.exp(-d * Math.atan2(b, a)),
  (a, b, c, d) => c * Math.atan2(b, a) + (d === 0 ? 0 : d * Math.log(Math.hypot(a, b))),
);
const LOGARITHM: [Part, Part] = [(a, b) => Math.log(Math.hypot(a, b)), (a, b) => Math.atan2(b, a)];

const OPERATIONS: Record<string, [re: Part, im: Part] | undefined> = {
  '+': [(a, _b, c) => a + c, (_a, b, _c, d) => b + d],
  '-': [(a, _b, c) => a - c, (_a, b, _c, d) => b - d],
  '*': [(a, b, c, d) => a * c - b * d, (a, b, c, d) => a * d + b * c],
  '/': [(a, b, c, d) => (a * c + b * d) / (c * c + d * d), (a, b, c, d) => (b * c - a * d) / (c * c + d * d)],
  negate: [(a) => -a, (_a, b) => -b],
  '^': POWER,
  pow: POWER,
  sqrt: polar(
    (a, b) => Math.sqrt(Math.hypot(a, b)),
    (a, b) => Math.atan2(b, a) / 2,
  ),
  exp: polar(Math.exp, (_a, b) => b),
  ln: LOGARITHM,
  log: LOGARITHM,
};

/** Nothing, for an operation that takes the magnitudes of its arguments. */
export function combineComplex(name: string, [first, second = first]: Trace[]): Trace | undefined {
  const parts = OPERATIONS[name];
  if (!parts) return undefined;
  const [re, im] = parts.map((part) =>
    first.re.map((a, i) => part(a, first.im?.[i] ?? 0, second.re[i], second.im?.[i] ?? 0)),
  );
  return { re, im };
}

export function magnitudeOf({ re, im }: Trace): Float64Array {
  return im ? re.map((a, i) => Math.hypot(a, im[i])) : re.map(Math.abs);
}

/** In degrees, with whole turns added so that no step exceeds half a turn. */
export function phaseOf({ re, im }: Trace): Float64Array {
  let last = 0;
  return re.map((a, i) => {
    // Adding zero turns -0 into 0, which keeps a negative real number at +180°.
    const degrees = (Math.atan2((im?.[i] ?? 0) + 0, a) * 180) / Math.PI;
    if (Number.isNaN(degrees)) return degrees;
    return (last = i === 0 || !im ? degrees : degrees + 360 * Math.round((last - degrees) / 360));
  });
}
