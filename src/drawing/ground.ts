/** What is painted where, for a label to find a clear spot and the colour beneath it. All is in pixels. */
import type { Point, Rect } from '../engine/geometry';
import { mixed, rgbOf, type Rgb } from './ink';
import { arrowHead, type Mark } from './marks';
import { pixelBox, toPixel, type Sight } from './sight';

export interface Ground {
  /** The share of an area in which a mark later than `layer` shows. */
  covered(area: Rect, layer: number): number;
  /** The colour at a point, and the last mark that fills it. Dots count only if `onDots`, and no mark after `upTo`. */
  at(point: Point, onDots: boolean, upTo?: number): { colour: Rgb; layer: number };
}

const CELL = 2;

export function groundOf({ camera, size, paint }: Sight, marks: Mark[]): Ground {
  const [columns, rows] = [size.width, size.height].map((length) => Math.ceil(length / CELL));
  /** By cell, one more than the index of the last mark there. */
  const layers = new Int32Array(columns * rows);
  const fills: { area: Rect; layer: number; corners?: Point[] }[] = [];
  const cell = (pixel: number, count: number) => Math.max(0, Math.min(count, Math.round(pixel / CELL)));

  function eachRow({ x, y, w, h }: Rect, visit: (from: number, to: number) => void): void {
    const [left, right, end] = [cell(x, columns), cell(x + w, columns), cell(y + h, rows)];
    for (let row = cell(y, rows); row < end; row++) visit(row * columns + left, row * columns + right);
  }

  function trace(points: Point[], layer: number): void {
    for (let at = 1; at < points.length; at++) {
      const { x, y } = points[at - 1];
      const [dx, dy] = [points[at].x - x, points[at].y - y];
      // Only the part in view is walked: zoomed in, a line may be millions of pixels long.
      const [across, down] = [within(x, dx, size.width), within(y, dy, size.height)];
      const last = Math.min(1, across[1], down[1]);
      const step = CELL / Math.max(CELL, Math.abs(dx), Math.abs(dy));
      for (let t = Math.max(0, across[0], down[0]); t <= last && step > 1e-12; t += step)
        layers[Math.floor((y + t * dy) / CELL) * columns + Math.floor((x + t * dx) / CELL)] = layer + 1;
    }
  }

  marks.forEach((mark, layer) => {
    if (mark.kind === 'line') {
      const points = mark.points.map((point) => toPixel(camera, point));
      if (mark.fill)
        fills.push({ area: { x: 0, y: 0, w: size.width, h: size.height }, layer, corners: points });
      if (mark.stroke) trace(points, layer);
      if (!mark.arrow) return;
      const head = arrowHead(points[points.length - 2], points[points.length - 1], mark.width ?? 1);
      trace([...head, head[0]], layer);
    } else if (mark.kind === 'box' || mark.kind === 'dot') {
      const area = mark.kind === 'box' ? pixelBox(camera, mark) : around(toPixel(camera, mark), mark.radius);
      if (mark.fill) {
        fills.push({ area, layer });
        eachRow(area, (from, to) => layers.fill(layer + 1, from, to));
      }
      const corner = (at: number) => ({
        x: area.x + (at & 2 ? area.w : 0),
        y: area.y + ((at + 1) & 2 ? area.h : 0),
      });
      if (mark.stroke) trace([0, 1, 2, 3, 0].map(corner), layer);
    }
  });

  return {
    covered(area, layer) {
      let [hit, all] = [0, 0];
      eachRow(area, (from, to) => {
        all += to - from;
        for (let at = from; at < to; at++) if (layers[at] > layer + 1) hit++;
      });
      return hit / (all || 1);
    },
    at({ x, y }, onDots, upTo = Infinity) {
      const found = { colour: rgbOf(paint('paper')), layer: -1 };
      for (const { area, layer, corners } of fills) {
        if (layer > upTo) break;
        if (x < area.x || x > area.x + area.w || y < area.y || y > area.y + area.h) continue;
        const { kind, fill = 'paper', opacity = 1 } = marks[layer];
        if (corners ? !encloses(corners, x, y) : kind === 'dot' && !onDots) continue;
        found.colour = mixed(found.colour, rgbOf(paint(fill)), opacity);
        found.layer = layer;
      }
      return found;
    },
  };
}

/** The range of t in which start + t·change lies between 0 and `length`. */
function within(start: number, change: number, length: number): number[] {
  const [a, b] = [0.01, length - 0.01].map((edge) => (edge - start) / change);
  return a < b ? [a, b] : [b, a];
}

function around({ x, y }: Point, radius: number): Rect {
  return { x: x - radius, y: y - radius, w: 2 * radius, h: 2 * radius };
}

/** A ray from a point within a polygon crosses an odd number of its sides. */
function encloses(corners: Point[], x: number, y: number): boolean {
  const crossed = corners.filter((a, at) => {
    const b = corners[(at + 1) % corners.length];
    return a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y);
  });
  return crossed.length % 2 === 1;
}
