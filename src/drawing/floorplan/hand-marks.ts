/** What shows while a block is in hand. */
import { HANDLES, placeOfHandle, type Magnets } from '../../engine/floorplan/hand-geometry';
import { boundsOf, type Point, type Rect, type Size } from '../../engine/geometry';
import type { Drawing, Mark } from '../marks';

const MOST_SQUARES = 100;

/** Room to work in, squared if the grid is coarse enough. */
export function drawSheet({ width: w, height: h }: Size, grid: number | undefined): Drawing {
  const rule = (...points: Point[]): Mark => ({ kind: 'line', points, stroke: 'faint', opacity: 0.4 });
  const steps = (length: number) =>
    grid && Math.max(w, h) <= MOST_SQUARES * grid
      ? Array.from({ length: Math.floor(length / grid) + 1 }, (_, step) => step * grid)
      : [0, length];
  return {
    bounds: { x: 0, y: 0, w, h },
    marks: [
      ...steps(w).map((x) => rule({ x, y: 0 }, { x, y: h })),
      ...steps(h).map((y) => rule({ x: 0, y }, { x: w, y })),
    ],
  };
}

export function drawHandles(rect: Rect): Mark[] {
  const style = { kind: 'dot', radius: 4, fill: 'paper', stroke: 'accent', width: 1.5 } as const;
  return HANDLES.map((handle) => ({ ...style, ...placeOfHandle(rect, handle) }));
}

/** A line along each side of `rect` that is level with another edge, and the walls that it cannot pass. */
export function drawGuides(rect: Rect, { rects, least }: Magnets): Mark[] {
  const line = (...points: Point[]): Mark => ({ kind: 'line', points, stroke: 'accent', dashed: true });
  const { x, y, w, h } = boundsOf([rect, ...rects.filter((other) => Number.isFinite(other.w * other.h))]);
  const meets = (edge: number, axis: 'x' | 'y', side: 'w' | 'h') =>
    rects.some((other) =>
      [other[axis], other[axis] + other[side]].some((own) => Math.abs(own - edge) < 1e-9 * rect[side]),
    );
  const upright = [rect.x, rect.x + rect.w].filter((edge) => meets(edge, 'x', 'w'));
  const level = [rect.y, rect.y + rect.h].filter((edge) => meets(edge, 'y', 'h'));
  const far = 2 * Math.max(x + w, y + h);
  const walls = [
    { x: least, y: far },
    { x: least, y: least },
    { x: far, y: least },
  ];
  return [
    ...(Number.isFinite(least) ? [{ kind: 'line', points: walls, stroke: 'muted' } as const] : []),
    ...upright.map((at) => line({ x: at, y }, { x: at, y: y + h })),
    ...level.map((at) => line({ x, y: at }, { x: x + w, y: at })),
  ];
}
