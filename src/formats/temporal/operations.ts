/** A data-flow graph names operations only. This table gives each its size and duration. */
import { parseNumber } from '../decimal';

export interface OperationSize {
  w: number;
  h: number;
  duration: number;
}

export type OperationSizes = Map<string, OperationSize>;

const LARGE = { w: 16, h: 16, duration: 2 };
const SMALL = { w: 16, h: 1, duration: 1 };
export const ANY_OTHER = '*';

/** Also in LLVM's floating, signed and unsigned forms. */
const LARGE_OPERATIONS = /^[fsui]?(mul(?!tiplex)|div|(rem|mod|mac|fma)$)/;
const SMALL_OPERATIONS = new RegExp(
  `^([fsui]?(add|sub|neg|cmp|abs|min|max)[if]?|[+\\-<>&|^]+|${[
    'and|or|xor|not|nand|nor|[la]?sh[lr][al]?|s[lr][al]?|[la]s[lr]|shift|[lg][te]|les|eq|ne|sel(ect)?|mux|multiplexer',
    'load|lod|ld|store|str|st|mem[rw]|gep|getelementptr|in|out|input|output|imp|exp|const(ant)?|reg|mov|route',
    'phi|br|ret|nop|[sz]ext|trunc|bitcast',
  ].join('|')})$`,
);

/** Reads `mul=16x16x2,*=16x1x1`; nothing if it is not of that form. */
export function parseOperationSizes(text = ''): OperationSizes | undefined {
  const sizes: OperationSizes = new Map();
  for (const entry of text
    .toLowerCase()
    .split(',')
    .filter((part) => part.trim())) {
    const [, name, values = ''] = /^(.+)=([^=]*)$/.exec(entry) ?? [];
    const numbers = values.split(/[x×]/).map((value) => parseNumber(value.trim()) ?? 0);
    if (numbers.length !== 3 || numbers.some((value) => value <= 0)) return undefined;
    sizes.set(name.trim(), { w: numbers[0], h: numbers[1], duration: numbers[2] });
  }
  return sizes;
}

export function formatOperationSizes(sizes: OperationSizes): string {
  return [...sizes].map(([name, { w, h, duration }]) => `${name}=${w}x${h}x${duration}`).join(',');
}

export function sizeOf(operation: string, sizes: OperationSizes): OperationSize {
  return sizes.get(operation) ?? sizes.get(ANY_OTHER) ?? (LARGE_OPERATIONS.test(operation) ? LARGE : SMALL);
}

/** Whether `sizeOf` has more than a guess for it. */
export function isKnown(operation: string, sizes: OperationSizes): boolean {
  return (
    sizes.has(operation) ||
    sizes.has(ANY_OTHER) ||
    LARGE_OPERATIONS.test(operation) ||
    SMALL_OPERATIONS.test(operation)
  );
}
