/** Where a rectangle goes when it is moved, stretched or turned by hand. Nothing else moves. */
import { isQuarterTurn, ORIENTATIONS, overlapArea, type Placement, type Point, type Rect } from '../geometry';
import { clamp } from '../numeric';
import type { SoftShape } from './design';

/** What an edge in hand is drawn to. */
export interface Magnets {
  /** Their edges hold it from `reach` away. */
  rects: Rect[];
  reach: number;
  /** Elsewhere it lies on a multiple of this. */
  step: number;
  /** It goes no further left or down than this. */
  least: number;
}

/** The sides in hand: -1 for the left or bottom, 1 for the right or top, and 0 for neither. */
export type Handle = Point;

type Axis = 'x' | 'y';
const SIDE = { x: 'w', y: 'h' } as const;
/** In reaches. The edges of blocks further off would hold it everywhere on a large plan. */
const NEIGHBOURHOOD = 12;

const tidy = (value: number) => Number(value.toPrecision(14)) + 0;
const onGrid = (value: number, step: number) => tidy(Math.round(value / step) * step);

function edgesNear({ x, y, w, h }: Rect, axis: Axis, { rects, reach }: Magnets): number[] {
  const far = NEIGHBOURHOOD * reach;
  const around = { x: x - far, y: y - far, w: w + 2 * far, h: h + 2 * far };
  return rects.flatMap((rect) =>
    overlapArea(rect, around) > 0 ? [rect[axis], rect[axis] + rect[SIDE[axis]]] : [],
  );
}

function nearest(value: number, places: number[], { reach, step, least }: Magnets): number {
  const away = (place: number) => Math.abs(place - value);
  const [best] = places.filter((place) => away(place) <= reach).sort((a, b) => away(a) - away(b));
  return Math.max(least, best === undefined ? onGrid(value, step) : tidy(best));
}

/** The positions along an axis at which either side of `rect` meets an edge. */
function stops(rect: Rect, axis: Axis, magnets: Magnets): number[] {
  return edgesNear(rect, axis, magnets).flatMap((edge) => [edge, edge - rect[SIDE[axis]]]);
}

export function moved<R extends Rect>(rect: R, by: Point, magnets: Magnets): R {
  const loose = { ...rect, x: rect.x + by.x, y: rect.y + by.y };
  const along = (axis: Axis) => nearest(loose[axis], [rect[axis], ...stops(loose, axis, magnets)], magnets);
  return { ...rect, x: along('x'), y: along('y') };
}

/** It stops at the first edge on its way, so that keys alone can close a gap. */
export function nudged<R extends Rect>(rect: R, axis: Axis, by: number, magnets: Magnets): R {
  const shareOf = (place: number) => (place - rect[axis]) / by;
  const [first] = stops(rect, axis, { ...magnets, reach: Math.abs(by) / 4 })
    .filter((place) => shareOf(place) > 1e-6 && shareOf(place) < 1)
    .sort((a, b) => shareOf(a) - shareOf(b));
  return { ...rect, [axis]: Math.max(magnets.least, tidy(first ?? rect[axis] + by)) };
}

/** The sides of `handle` move, and the opposite ones stay. */
export function stretched<R extends Rect>(rect: R, handle: Handle, by: Point, magnets: Magnets): R {
  const loose = { ...rect, x: rect.x + by.x, y: rect.y + by.y };
  const length = (axis: Axis) => {
    const [side, way] = [rect[SIDE[axis]], handle[axis]];
    if (way === 0) return side;
    const [held, still] = way > 0 ? [rect[axis] + side, rect[axis]] : [rect[axis], rect[axis] + side];
    const edge = nearest(held + by[axis], [held, ...edgesNear(loose, axis, magnets)], magnets);
    return edge === held
      ? side
      : Math.max(Math.min(side, magnets.step), Number((way * (edge - still)).toPrecision(12)));
  };
  return sized(rect, handle, length('x'), length('y'));
}

/** The shape nearest to `wanted` that a soft block can take. With `whole`, its sides are whole numbers. */
export function reshaped<P extends Placement>(
  from: P,
  wanted: Rect,
  handle: Handle,
  { area, minAspect, maxAspect }: SoftShape,
  whole = false,
): P {
  const [low, high] = isQuarterTurn(from.orientation)
    ? [1 / maxAspect, 1 / minAspect]
    : [minAspect, maxAspect];
  const byWidth = Math.abs(Math.log(wanted.w / from.w)) >= Math.abs(Math.log(wanted.h / from.h));
  const w = clamp(byWidth ? wanted.w : area / wanted.h, Math.sqrt(area / high), Math.sqrt(area / low));
  if (!whole) return sized(from, handle, w, area / w);
  const fit = [Math.round(w), Math.ceil(w), Math.floor(w)]
    .map((width) => [width, Math.ceil(area / width)])
    .find(([width, height]) => height / width >= low && height / width <= high);
  return fit ? sized(from, handle, fit[0], fit[1]) : from;
}

function sized<R extends Rect>(rect: R, handle: Handle, w: number, h: number): R {
  const x = handle.x < 0 ? tidy(rect.x + rect.w - w) : rect.x;
  return { ...rect, x, y: handle.y < 0 ? tidy(rect.y + rect.h - h) : rect.y, w, h };
}

/** A quarter turn, or back again. The lower left corner stays. */
export function turned<P extends Placement>(placed: P): P {
  const orientation = ORIENTATIONS[ORIENTATIONS.indexOf(placed.orientation) ^ 1];
  return { ...placed, w: placed.h, h: placed.w, orientation };
}

/** The rectangle that is dragged out between two points, unless it has no area. */
export function spanned(from: Point, to: Point, magnets: Magnets): Rect | undefined {
  const [[left, right], [bottom, top]] = (['x', 'y'] as const).map((axis) =>
    [from, to]
      .map((point) => nearest(point[axis], edgesNear({ ...point, w: 0, h: 0 }, axis, magnets), magnets))
      .sort((a, b) => a - b),
  );
  const rect = { x: left, y: bottom, w: tidy(right - left), h: tidy(top - bottom) };
  return Math.min(rect.w, rect.h) > magnets.step / 100 ? rect : undefined;
}

export const HANDLES: Handle[] = [-1, 0, 1].flatMap((x) =>
  [-1, 0, 1].flatMap((y) => (x || y ? { x, y } : [])),
);

export function placeOfHandle({ x, y, w, h }: Rect, handle: Handle): Point {
  return { x: x + (w * (1 + handle.x)) / 2, y: y + (h * (1 + handle.y)) / 2 };
}

/** The middle of a small block is left for moving it. */
export function handleAt(rect: Rect, point: Point, reach: number): Handle | undefined {
  const within = Math.min(reach, rect.w / 3, rect.h / 3);
  return HANDLES.find((handle) => {
    const { x, y } = placeOfHandle(rect, handle);
    return Math.max(Math.abs(x - point.x), Math.abs(y - point.y)) <= within;
  });
}
