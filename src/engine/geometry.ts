/** Plane geometry. Lengths are in the input's units, and y points up. */

export interface Size {
  width: number;
  height: number;
}

export interface Point {
  x: number;
  y: number;
}

/** A rectangle by its lower-left corner. */
export interface Rect extends Point {
  w: number;
  h: number;
}

/** DEF's names: E is a quarter turn clockwise, and F mirrors the result left to right. */
export const ORIENTATIONS = ['N', 'E', 'S', 'W', 'FN', 'FE', 'FS', 'FW'] as const;
export type Orientation = (typeof ORIENTATIONS)[number];

export interface Placement extends Rect {
  orientation: Orientation;
}

export function isQuarterTurn(orientation: Orientation): boolean {
  return orientation.endsWith('E') || orientation.endsWith('W');
}

/** Where a pin's offset points once its block is turned. */
export function turnOffset({ dx, dy }: { dx: number; dy: number }, orientation: Orientation): Point {
  const turned = { N: [dx, dy], E: [dy, -dx], S: [-dx, -dy], W: [-dy, dx] };
  const [x, y] = turned[orientation.slice(-1) as keyof typeof turned];
  return { x: orientation.startsWith('F') ? -x : x, y };
}

export function centreOf({ x, y, w, h }: Rect): Point {
  return { x: x + w / 2, y: y + h / 2 };
}

export function overlapArea(a: Rect, b: Rect): number {
  const wide = Math.min(a.x + a.w, b.x + b.w) - Math.max(a.x, b.x);
  const high = Math.min(a.y + a.h, b.y + b.h) - Math.max(a.y, b.y);
  return wide > 0 && high > 0 ? wide * high : 0;
}

/** The part that two overlapping rectangles share. */
export function intersection(a: Rect, b: Rect): Rect {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  return { x, y, w: Math.min(a.x + a.w, b.x + b.w) - x, h: Math.min(a.y + a.h, b.y + b.h) - y };
}

export function boundsOf(boxes: Rect[]): Rect {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, w, h } of boxes) {
    [left, bottom] = [Math.min(left, x), Math.min(bottom, y)];
    [right, top] = [Math.max(right, x + w), Math.max(top, y + h)];
  }
  return { x: left, y: bottom, w: right - left, h: top - bottom };
}
