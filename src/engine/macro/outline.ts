/** Rectilinear regions, as a rectangle less its notches. */
import { boundsOf, type Point, type Rect } from '../geometry';

/** The type of packing: which way the region lies from the corner. */
export interface Corner extends Point {
  right: boolean;
  top: boolean;
}

const distinct = (values: number[]) => [...new Set(values)].sort((a, b) => a - b);

const holds = ({ x, y, w, h }: Rect, px: number, py: number) => px > x && px < x + w && py > y && py < y + h;

/** A point is a convex corner if the region fills just one of the four quadrants round it. */
export function convexCorners(box: Rect, notches: Rect[]): Corner[] {
  const step = 1e-7 * (box.w + box.h);
  const isInside = (x: number, y: number) => holds(box, x, y) && !notches.some((notch) => holds(notch, x, y));
  const all = [box, ...notches];
  const xs = distinct(all.flatMap(({ x, w }) => [x, x + w]));
  return distinct(all.flatMap(({ y, h }) => [y, y + h])).flatMap((y) =>
    xs.flatMap((x) => {
      const filled = [false, true]
        .flatMap((top) => [false, true].map((right) => ({ x, y, right, top })))
        .filter(({ right, top }) => isInside(x + (right ? -step : step), y + (top ? -step : step)));
      return filled.length === 1 ? filled : [];
    }),
  );
}

export function boxRound(points: Point[]): Rect {
  return boundsOf(points.map(({ x, y }) => ({ x, y, w: 0, h: 0 })));
}

/** What of `box` lies outside a rectilinear polygon. */
export function notchesOf(box: Rect, polygon: Point[]): Rect[] {
  return stripsOf(box, polygon, false);
}

/** A rectilinear polygon as rectangles. */
export function piecesOf(polygon: Point[]): Rect[] {
  return stripsOf(boxRound(polygon), polygon, true);
}

function stripsOf(box: Rect, polygon: Point[], inside: boolean): Rect[] {
  const [right, top] = [box.x + box.w, box.y + box.h];
  const levels = distinct([box.y, top, ...polygon.map(({ y }) => y)]).filter((y) => y >= box.y && y <= top);
  return levels.slice(1).flatMap((upper, at) => {
    const middle = (levels[at] + upper) / 2;
    const crossings = polygon
      .filter(({ y }, index) => y > middle !== polygon[(index + 1) % polygon.length].y > middle)
      .map(({ x }) => Math.max(box.x, Math.min(right, x)))
      .sort((a, b) => a - b);
    const edges = [box.x, ...crossings, right];
    return edges.flatMap((x, index) =>
      index % 2 === Number(inside) && edges[index + 1] > x
        ? [{ x, y: levels[at], w: edges[index + 1] - x, h: upper - levels[at] }]
        : [],
    );
  });
}
