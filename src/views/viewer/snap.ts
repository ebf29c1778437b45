import { LEAST_SEEN_PX, type Mark } from '../../drawing/marks';
import type { Point } from '../../engine/geometry';

const REACH_PX = 7;

/** The nearest upright and level edges within reach of a point, where there are any. */
export function edgesNear(marks: Mark[], point: Point, scale: number): Partial<Point> {
  const reach = REACH_PX / scale;
  const edges: Partial<Point> = {};
  const offer = (axis: 'x' | 'y', edge: number) => {
    if (Math.abs(edge - point[axis]) < Math.abs((edges[axis] ?? point[axis] + reach) - point[axis]))
      edges[axis] = edge;
  };
  const visit = (x: number, y: number, w: number, h: number) => {
    if (point.x < x - reach || point.x > x + w + reach || point.y < y - reach || point.y > y + h + reach)
      return;
    offer('x', x);
    offer('x', x + w);
    offer('y', y);
    offer('y', y + h);
  };
  const canAim = (height: number) => height * scale >= LEAST_SEEN_PX;
  for (const mark of marks) {
    if (mark.kind === 'box' && mark.stroke && (!mark.detail || canAim(mark.h)))
      visit(mark.x, mark.y, mark.w, mark.h);
    if (mark.kind !== 'swarm') continue;
    const { boxes } = mark;
    for (let at = 0; at < boxes.length; at += 4)
      if (canAim(boxes[at + 3])) visit(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3]);
  }
  return edges;
}
