/**
 * Prime implicants: the least sets of inputs that force a gate's output. A literal is `2 × pin + edge`, where a
 * rising edge stands for the value 1 and a falling one for 0, and a cube is a list of literals.
 */
import { FALL, RISE, type ByEdge, type GateType, type Logic } from '../cells';

export type Cube = number[];

/** A parity of n inputs has 2^(n−1) primes, each with every input. Past this many, every input is waited for. */
const MOST_PRIMES = 256;
const MOST_TABLE_PINS = 10;

export interface GateForm {
  /** By the edge that leads to the output's value. */
  primes?: ByEdge<Cube[]>;
  /** By the pins' values as a binary number, pin 0 lowest. */
  table?: Uint8Array;
  /** By literal: whether it forces the output alone. */
  controls: Uint8Array;
}

const forms = new WeakMap<GateType, GateForm>();

export function formOf(type: GateType): GateForm {
  const known = forms.get(type);
  if (known) return known;
  const { logic, pins } = type;
  const form: GateForm = { controls: new Uint8Array(2 * pins.length) };
  if (logic) {
    const [ones, zeros] = [primesOf(logic, true), primesOf(logic, false)];
    if (ones && zeros) form.primes = [ones, zeros];
    for (const cube of form.primes?.flat() ?? []) if (cube.length === 1) form.controls[cube[0]] = 1;
    if (pins.length <= MOST_TABLE_PINS)
      form.table = new Uint8Array(2 ** pins.length).map((_, row) =>
        evaluate(
          logic,
          pins.map((_name, pin) => (row >> pin) & 1),
        ),
      );
  }
  forms.set(type, form);
  return form;
}

export function evaluate(logic: Logic, values: ArrayLike<number>): number {
  if (logic.op === 'input') return values[logic.pin];
  if (logic.op === 'constant') return Number(logic.value);
  if (logic.op === 'not') return 1 - evaluate(logic.of, values);
  let ones = 0;
  for (const part of logic.of) ones += evaluate(part, values);
  return logic.op === 'xor' ? ones & 1 : Number(logic.op === 'or' ? ones > 0 : ones === logic.of.length);
}

export function cofactor(logic: Logic, pin: number, value: boolean): Logic {
  if (logic.op === 'input') return logic.pin === pin ? { op: 'constant', value } : logic;
  if (logic.op === 'constant') return logic;
  if (logic.op === 'not') return { op: 'not', of: cofactor(logic.of, pin, value) };
  return { op: logic.op, of: logic.of.map((part) => cofactor(part, pin, value)) };
}

/** Nothing if there are too many. */
export function primesOf(logic: Logic, value: boolean): Cube[] | undefined {
  if (logic.op === 'input') return [[2 * logic.pin + (value ? RISE : FALL)]];
  if (logic.op === 'constant') return logic.value === value ? [[]] : [];
  if (logic.op === 'not') return primesOf(logic.of, !value);
  if (logic.op === 'xor') return parityPrimes(logic.of, value);
  const needsAll = (logic.op === 'and') === value;
  let cubes: Cube[] = needsAll ? [[]] : [];
  for (const part of logic.of) {
    const next = primesOf(part, value);
    if (!next || cubes.length > MOST_PRIMES + logic.of.length) return undefined;
    cubes = needsAll ? product(cubes, next) : union(cubes, next);
  }
  return cubes;
}

function parityPrimes(parts: Logic[], value: boolean): Cube[] | undefined {
  let [odd, even]: Cube[][] = [[], [[]]];
  for (const part of parts) {
    const [ones, zeros] = [primesOf(part, true), primesOf(part, false)];
    if (!ones || !zeros || 4 * odd.length > MOST_PRIMES) return undefined;
    [odd, even] = [
      union(product(odd, zeros), product(even, ones)),
      union(product(odd, ones), product(even, zeros)),
    ];
  }
  return value ? odd : even;
}

const opposed = (a: Cube, b: Cube) => a.filter((literal) => b.includes(literal ^ 1));
const join = (a: Cube, b: Cube) => [...new Set([...a, ...b])];

/** The primes of a conjunction are among the products of its parts' primes. */
function product(left: Cube[], right: Cube[]): Cube[] {
  return absorb(left.flatMap((a) => right.filter((b) => opposed(a, b).length === 0).map((b) => join(a, b))));
}

/** Consensus, x·a + x'·b → a·b, taken on each variable in turn gives every prime (Tison). */
function union(left: Cube[], right: Cube[]): Cube[] {
  let cubes = absorb([...left, ...right]);
  const literals = new Set(cubes.flat());
  for (const literal of literals) {
    if (literal & 1 || !literals.has(literal + 1)) continue;
    const rests = (of: number) =>
      cubes.filter((cube) => cube.includes(of)).map((cube) => cube.filter((other) => other !== of));
    cubes = absorb([...cubes, ...product(rests(literal), rests(literal + 1))]);
  }
  return cubes;
}

function absorb(cubes: Cube[]): Cube[] {
  const kept: Cube[] = [];
  for (const cube of cubes.toSorted((a, b) => a.length - b.length))
    if (!kept.some((short) => short.every((literal) => cube.includes(literal)))) kept.push(cube);
  return kept;
}
