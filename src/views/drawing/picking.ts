import { LEAST_SEEN_PX, swarmBox, type Mark } from '../../drawing/marks';
import type { Point } from '../../engine/geometry';
import { fromPixel, type Camera } from './camera';

export interface Picking {
  selected: number[];
  hovered: number | undefined;
  onPick(item: number | undefined, extend: boolean): void;
  onHover(item: number | undefined): void;
}

const REACH_PX = 4;

/** The item of the topmost mark under a pixel. */
export function itemAt(marks: Mark[], camera: Camera, pixel: Point): number | undefined {
  const { x, y } = fromPixel(camera, pixel);
  const near = (distance: number, pixels: number) => distance * camera.scale <= pixels + REACH_PX;
  const holds = (left: number, bottom: number, w: number, h: number) =>
    x >= left && x <= left + w && y >= bottom && y <= bottom + h;
  const isHit = (mark: Mark) => {
    if (mark.kind === 'box') return holds(mark.x, mark.y, mark.w, mark.h);
    if (mark.kind === 'dot') return near(Math.hypot(x - mark.x, y - mark.y), mark.radius);
    if (mark.kind !== 'line') return false;
    return mark.points.slice(1).some((to, at) => near(distanceToSegment({ x, y }, mark.points[at], to), 0));
  };
  for (const mark of marks.toReversed()) {
    if (mark.item !== undefined && isHit(mark)) return mark.item;
    if (mark.kind !== 'swarm' || !mark.items) continue;
    const { boxes } = mark;
    for (let at = 0; at < boxes.length; at += 4)
      if (
        boxes[at + 3] * camera.scale >= LEAST_SEEN_PX &&
        holds(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3])
      )
        return mark.items[at / 4];
  }
  return undefined;
}

function distanceToSegment(point: Point, from: Point, to: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const along = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1);
  const t = Math.max(0, Math.min(1, along));
  return Math.hypot(from.x + t * dx - point.x, from.y + t * dy - point.y);
}

/** Rings round what is selected or pointed at. */
export function highlights(marks: Mark[], picking: Picking | undefined): Mark[] {
  if (!picking) return [];
  const { selected, hovered } = picking;
  const lit = new Set(selected.concat(hovered ?? []));
  const ringsOf = (mark: Mark): Mark[] => {
    if (mark.kind === 'swarm')
      return [...lit].flatMap((item) => {
        const member = mark.items?.indexOf(item) ?? -1;
        return member < 0 ? [] : ringsOf({ kind: 'box', ...swarmBox(mark, member), item });
      });
    if (mark.item === undefined || mark.kind === 'text') return [];
    const chosen = selected.includes(mark.item);
    const ring = { ...mark, fill: undefined, label: undefined, dashed: false, opacity: 1 };
    return [
      { ...ring, stroke: 'paper', width: chosen ? 5 : 4 },
      { ...ring, stroke: chosen ? 'accent' : 'ink', width: chosen ? 3 : 2 },
    ];
  };
  return marks.filter((mark) => mark.kind === 'swarm' || lit.has(mark.item ?? NaN)).flatMap(ringsOf);
}
