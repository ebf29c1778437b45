/** Brute force for the slicing tests. It shares only the tokens with the engine. */
import type { Size } from '../../geometry';
import { indices } from '../../numeric';
import { H, V } from './expression';

/** Every Polish expression of the blocks, normalised or not, from every way to part them in two. */
export function allExpressions(count: number): number[][] {
  const of = (blocks: number[]): number[][] =>
    blocks.length === 1
      ? [blocks]
      : indices(2 ** blocks.length - 2).flatMap((subset) => {
          const side = (bit: number) => of(blocks.filter((_, at) => (((subset + 1) >> at) & 1) === bit));
          const seconds = side(0);
          return side(1).flatMap((a) => seconds.flatMap((b) => [V, H].map((cut) => [...a, ...b, cut])));
        });
  return of(indices(count));
}

export const isSkewed = (tokens: number[]) => tokens.every((token, at) => token !== tokens[at - 1]);

/** The plan's size with the blocks in given shapes. */
export function sizeOf(tokens: number[], shapes: Size[]): Size {
  const stack: Size[] = [];
  for (const token of tokens) {
    const [a, b] = token < 0 ? stack.splice(-2) : [];
    if (token === V) stack.push({ width: a.width + b.width, height: Math.max(a.height, b.height) });
    else if (token === H) stack.push({ width: Math.max(a.width, b.width), height: a.height + b.height });
    else stack.push(shapes[token]);
  }
  return stack[0];
}

/** The blocks in each of the up to 2^n ways to turn them. */
export function allTurns(blocks: (Size & { rotatable: boolean })[]): Size[][] {
  return blocks.reduce<Size[][]>(
    (ways, { width, height, rotatable }) =>
      ways.flatMap((way) => [
        [...way, { width, height }],
        ...(rotatable ? [[...way, { width: height, height: width }]] : []),
      ]),
    [[]],
  );
}
