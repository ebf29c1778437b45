/** Literals, and the constant arithmetic of ranges and indices. */
import { quote } from '../../wording';
import { MAX_NESTING } from '../limits';
import type { Module } from './module';
import { NUMBER, type Scanner } from './scanner';

const BASES: Record<string, [digits: RegExp, bits: number]> = {
  b: [/^[01xz?]+$/, 1],
  o: [/^[0-7xz?]+$/, 3],
  h: [/^[\da-fxz?]+$/, 4],
  d: [/^(\d{1,1000}|[xz?])$/, 0],
};
const UNSIZED = 32;

/** Pads with zeros, or cuts, at the most significant end. */
export function resized(bits: number[], width: number): number[] {
  if (bits.length >= width) return bits.length === width ? bits : bits.slice(bits.length - width);
  return [...Array.from({ length: width - bits.length }, () => 0), ...bits];
}

export function readLiteral(scanner: Scanner, module: Module): number[] {
  const text = scanner.value.toLowerCase().replace(/[\s_]/g, '');
  const [, size = '', base = 'd', digits = text] = /^(\d*)'s?([bodh])(.*)$/.exec(text) ?? [];
  const [pattern, each] = BASES[base];
  if (!pattern.test(digits) || /^0+$/.test(size))
    throw scanner.fault(`${quote(scanner.value)} is not a constant.`, "Write it as in 4'b1010.");
  const known = digits.replace(/[xz?]/g, '0');
  if (known !== digits) module.unknownValue ??= scanner.site;
  const binary = BigInt(each ? `0${base === 'h' ? 'x' : base}${known}` : known).toString(2);
  const width = size ? Number(size) : Math.max(UNSIZED, binary.length);
  module.spend(width);
  scanner.next();
  return resized(Array.from(binary, Number), width);
}

export function readInteger(scanner: Scanner, module: Module, depth = 0): number {
  const { site } = scanner;
  let sum = readProduct(scanner, module, depth);
  for (;;) {
    const sign = scanner.take('+') ? 1 : scanner.take('-') ? -1 : 0;
    if (sign === 0) break;
    sum += sign * readProduct(scanner, module, depth);
  }
  if (Math.abs(sum) < 2 ** 32) return sum;
  throw scanner.fault('This number does not fit in 32 bits.', 'Use a smaller one.', site);
}

function readProduct(scanner: Scanner, module: Module, depth: number): number {
  let product = readFactor(scanner, module, depth);
  for (;;) {
    if (scanner.take('*')) product *= readFactor(scanner, module, depth);
    else if (scanner.take('/')) product = Math.trunc(product / readFactor(scanner, module, depth));
    else return product;
  }
}

function readFactor(scanner: Scanner, module: Module, depth: number): number {
  if (depth > MAX_NESTING)
    throw scanner.fault(`An expression may nest ${MAX_NESTING} deep at most.`, 'Simplify it.');
  if (scanner.take('-')) return -readFactor(scanner, module, depth + 1);
  if (scanner.take('(')) {
    const value = readInteger(scanner, module, depth + 1);
    scanner.expect(')');
    return value;
  }
  const value = scanner.kind === NUMBER ? Number(scanner.value) : module.parameters.get(scanner.value);
  if (value === undefined) throw scanner.unexpected('a whole number');
  if (!Number.isInteger(value)) return readLiteral(scanner, module).reduce((sum, bit) => 2 * sum + bit, 0);
  scanner.next();
  return value;
}
