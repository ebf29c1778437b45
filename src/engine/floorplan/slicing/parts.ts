import type { Rect } from '../../geometry';
import type { Layout } from '../layout';
import { isOperator, startsOf, V, type Expression } from './expression';

/** One sub-expression of a packed plan. */
export interface Part {
  /** Its first place in the expression. */
  start: number;
  /** For a cut, the places at which its two operands end. */
  operands?: [number, number];
  /** The least box round its blocks, as they are shaped. */
  width: number;
  height: number;
  /** What the cuts above it leave to it. */
  room: Rect;
}

/** By the place in the expression at which each ends. */
export function partsOf(tokens: Expression, layout: Layout): Part[] {
  const starts = startsOf(tokens);
  const room = { x: 0, y: 0, w: layout.right(), h: layout.top() };
  const parts: Part[] = [];
  tokens.forEach((token, at) => {
    if (!isOperator(token))
      return parts.push({ start: at, width: layout.w[token], height: layout.h[token], room });
    const operands: [number, number] = [starts[at - 1] - 1, at - 1];
    const [a, b] = operands.map((end) => parts[end]);
    const width = token === V ? a.width + b.width : Math.max(a.width, b.width);
    const height = token === V ? Math.max(a.height, b.height) : a.height + b.height;
    return parts.push({ start: starts[at], operands, width, height, room });
  });
  for (let at = tokens.length - 1; at >= 0; at--) {
    const { operands, room: whole } = parts[at];
    if (!operands) continue;
    const [a, b] = operands.map((end) => parts[end]);
    const { x, y, w, h } = whole;
    a.room = tokens[at] === V ? { x, y, w: a.width, h } : { x, y, w, h: a.height };
    b.room =
      tokens[at] === V
        ? { x: x + a.width, y, w: w - a.width, h }
        : { x, y: y + a.height, w, h: h - a.height };
  }
  return parts;
}
