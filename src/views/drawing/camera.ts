import type { Mark } from '../../drawing/marks';
import type { Point, Rect, Size } from '../../engine/geometry';

/** A point of a drawing is at pixel (x + scale·px, y - scale·py). */
export interface Camera extends Point {
  scale: number;
}

/** Fits the bounds into the canvas, and then applies the user's zoom. */
export function cameraFor(bounds: Rect, size: Size, margin: number, zoom: Point & { k: number }): Camera {
  const room = (length: number) => Math.max(1, length - 2 * margin);
  const fit = Math.min(room(size.width) / bounds.w, room(size.height) / bounds.h);
  const scale = Number.isFinite(fit) ? fit : 1;
  const x = size.width / 2 - scale * (bounds.x + bounds.w / 2);
  const y = size.height / 2 + scale * (bounds.y + bounds.h / 2);
  return { scale: scale * zoom.k, x: zoom.x + zoom.k * x, y: zoom.y + zoom.k * y };
}

export function toPixel(camera: Camera, { x, y }: Point): Point {
  return { x: camera.x + camera.scale * x, y: camera.y - camera.scale * y };
}

export function fromPixel(camera: Camera, { x, y }: Point): Point {
  return { x: (x - camera.x) / camera.scale, y: (camera.y - y) / camera.scale };
}

/** A place with some of its surroundings: the smaller it is in the whole, the more of them. */
export function withContext({ x, y, w, h }: Rect, whole: Rect): Rect {
  const side = Math.max(whole.w, whole.h);
  const size = Math.max(w, h, side / 2000);
  const margin = Math.min(Math.sqrt(size * side) / 2, Math.max(0, side - size) / 2);
  return { x: x - margin, y: y - margin, w: w + 2 * margin, h: h + 2 * margin };
}

const REACH_PX = 4;

/** The item of the topmost mark under a pixel. */
export function itemAt(marks: Mark[], camera: Camera, pixel: Point): number | undefined {
  const { x, y } = fromPixel(camera, pixel);
  const near = (distance: number, pixels: number) => distance * camera.scale <= pixels + REACH_PX;
  return marks.findLast((mark) => {
    if (mark.item === undefined) return false;
    if (mark.kind === 'box')
      return x >= mark.x && x <= mark.x + mark.w && y >= mark.y && y <= mark.y + mark.h;
    if (mark.kind === 'dot') return near(Math.hypot(x - mark.x, y - mark.y), mark.radius);
    if (mark.kind !== 'line') return false;
    return mark.points.slice(1).some((to, at) => near(distanceToSegment({ x, y }, mark.points[at], to), 0));
  })?.item;
}

function distanceToSegment(point: Point, from: Point, to: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const along = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1);
  const t = Math.max(0, Math.min(1, along));
  return Math.hypot(from.x + t * dx - point.x, from.y + t * dy - point.y);
}
