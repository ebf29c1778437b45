import { least } from 'd3-array';
import type { Colour } from '../../drawing/palette';
import type { Point } from '../../engine/geometry';
import { canShow, type Axis, type AxisSpec } from './axis';

export interface Series {
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  colour: Colour;
  /** Named series are listed in a legend. */
  label?: string;
  style?: 'line' | 'dashed' | 'faint' | 'dots' | 'line-dots';
}

/** A point of a series, and its pixel. */
export interface Reading extends Point {
  series: Series;
  pixel: Point;
}

/** A series with no point this near has no value to show. */
const REACH_PX = 24;

export function hasValues({ y }: Pick<Series, 'y'>, spec: AxisSpec): boolean {
  return Array.prototype.some.call(y, (value: number) => canShow(spec, value));
}

/** What the pointer is at: the value of each line there, or in a scatter of dots the nearest one. */
export function readingsAt(pointer: Point, all: Series[], x: Axis, y: Axis): Reading[] {
  const across = ({ pixel }: Reading) => Math.abs(pixel.x - pointer.x);
  const apart = ({ pixel }: Reading) => Math.hypot(pixel.x - pointer.x, pixel.y - pointer.y);
  const drawn = all.filter(({ style }) => style !== 'faint').map((series) => pointsOf(series, x, y));
  if (all.every(({ style }) => style === 'dots')) {
    const nearest = least(drawn.flat(), apart);
    return nearest && apart(nearest) <= REACH_PX ? [nearest] : [];
  }
  const nearest = drawn.flatMap((points) => least(points, across) ?? []);
  const closest = Math.min(...nearest.map(across));
  return nearest.filter((reading) => across(reading) <= closest + REACH_PX);
}

function pointsOf(series: Series, x: Axis, y: Axis): Reading[] {
  return Array.from(series.x, (across, at) => ({ x: across, y: series.y[at] }))
    .filter((point) => x.shows(point.x) && y.shows(point.y))
    .map((point) => ({ ...point, series, pixel: { x: x.position(point.x), y: y.position(point.y) } }));
}
