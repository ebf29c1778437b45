import { toPixel, type Camera } from '../../drawing/sight';
import type { Point, Rect, Size } from '../../engine/geometry';

export { toPixel, type Camera };

/** Fits the bounds into the canvas, and then applies the user's zoom. */
export function cameraFor(bounds: Rect, size: Size, margin: number, zoom: Point & { k: number }): Camera {
  const room = (length: number) => Math.max(1, length - 2 * margin);
  const fit = Math.min(room(size.width) / bounds.w, room(size.height) / bounds.h);
  const scale = Number.isFinite(fit) ? fit : 1;
  const x = size.width / 2 - scale * (bounds.x + bounds.w / 2);
  const y = size.height / 2 + scale * (bounds.y + bounds.h / 2);
  return { scale: scale * zoom.k, x: zoom.x + zoom.k * x, y: zoom.y + zoom.k * y };
}

/** Whether a view that is fitted to `fitted` shows all of `bounds`, at no less than half the size that it could. */
export function suits(fitted: Rect, bounds: Rect, size: Size, margin: number): boolean {
  const [camera, best] = [fitted, bounds].map((rect) => cameraFor(rect, size, margin, { x: 0, y: 0, k: 1 }));
  const { x, y } = toPixel(camera, bounds);
  const [right, top] = [x + camera.scale * bounds.w, y - camera.scale * bounds.h];
  return x >= 0 && top >= 0 && right <= size.width && y <= size.height && 2 * camera.scale >= best.scale;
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
