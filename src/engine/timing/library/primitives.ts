/** The gates of `.bench` and of Verilog: their names, functions and, when they are wide, their parts. */
import type { GateType, Logic } from '../cells';

export type PrimitiveKind = 'and' | 'nand' | 'or' | 'nor' | 'xor' | 'xnor' | 'not' | 'buf';

export interface Primitive {
  kind: PrimitiveKind;
  fanIn: number;
}

export interface LibraryCell {
  type: GateType;
  /** By pin, in pF. */
  capacitance: number[];
}

/** The most transistors in series. */
const STACK = 4;
const INVERTING: PrimitiveKind[] = ['nand', 'nor', 'xnor', 'not'];

/** With one input, every gate is a buffer or an inverter. */
export function primitive(kind: PrimitiveKind, fanIn: number): Primitive {
  if (fanIn > 1 && kind !== 'not' && kind !== 'buf') return { kind, fanIn };
  return { kind: INVERTING.includes(kind) ? 'not' : 'buf', fanIn: 1 };
}

export function primitiveName({ kind, fanIn }: Primitive): string {
  return kind === 'not' ? 'INV' : kind === 'buf' ? 'BUF' : `${kind.toUpperCase()}${fanIn}`;
}

export function primitiveNamed(name: string): Primitive | undefined {
  if (name === 'INV' || name === 'BUF') return primitive(name === 'INV' ? 'not' : 'buf', 1);
  const [, kind, fanIn] = /^(N?AND|N?OR|XN?OR)([1-9]\d*)$/.exec(name) ?? [];
  return kind ? primitive(kind.toLowerCase() as PrimitiveKind, Number(fanIn)) : undefined;
}

/** A to X, then numbers: Y is the output. */
export function primitivePins({ fanIn }: Primitive): string[] {
  return Array.from({ length: fanIn }, (_, pin) => (pin < 24 ? String.fromCharCode(65 + pin) : `I${pin}`));
}

export function primitiveLogic({ kind, fanIn }: Primitive): Logic {
  const inputs = Array.from({ length: fanIn }, (_, pin): Logic => ({ op: 'input', pin }));
  const op = kind.endsWith('and') ? 'and' : kind.startsWith('x') ? 'xor' : 'or';
  const plain: Logic = fanIn === 1 ? inputs[0] : { op, of: inputs };
  return INVERTING.includes(kind) ? { op: 'not', of: plain } : plain;
}

/** The gates that have tables of their own. */
export const CHARACTERISED: Primitive[] = [
  primitive('not', 1),
  primitive('buf', 1),
  primitive('xor', 2),
  primitive('xnor', 2),
  ...[2, 3, STACK].flatMap((fanIn) =>
    (['nand', 'nor', 'and', 'or'] as const).map((kind) => primitive(kind, fanIn)),
  ),
];

/** Any other is a tree: `groups` share out the inputs in order, and `last` joins them. A missing group is a wire. */
export function partsOf({
  kind,
  fanIn,
}: Primitive): { groups: (Primitive | undefined)[]; last: Primitive } | undefined {
  const parity = kind.startsWith('x');
  if (fanIn <= (parity ? 2 : STACK)) return undefined;
  const count = parity ? 2 : Math.min(STACK, Math.ceil(fanIn / STACK));
  const first = parity ? 'xor' : kind.endsWith('and') ? 'nand' : 'nor';
  const deMorgan: Partial<Record<PrimitiveKind, PrimitiveKind>> = {
    and: 'nor',
    nand: 'or',
    or: 'nand',
    nor: 'and',
  };
  const sizes = Array.from({ length: count }, (_, group) => Math.floor((fanIn + group) / count));
  return {
    groups: sizes.map((size) => (size > 1 ? primitive(first, size) : undefined)),
    last: primitive(deMorgan[kind] ?? kind, count),
  };
}
