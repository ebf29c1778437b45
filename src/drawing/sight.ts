/** What a picture shows of its marks. The canvas and the SVG writer must agree on it. */
import type { Point, Rect, Size } from '../engine/geometry';
import { LEAST_SEEN_PX, swarmBox, type Mark, type Swarm } from './marks';
import { ON_FILL, type Colour } from './palette';
import { flagMarks } from './violations';

/** A point of a drawing is at pixel (x + scale·px, y - scale·py). */
export interface Camera extends Point {
  scale: number;
}

export interface Sight {
  camera: Camera;
  size: Size;
  /** A colour's value in the theme. */
  paint: (colour: Colour) => string;
}

/** How far a stroke may reach past its box. */
const SPILL_PX = 4;
/** With no more members of a swarm than this in view, each gets an edge and a name. */
const MOST_SPREAD = 600;
const LEAST_NAMED_PX = 12;
const NAMED = { fill: '#a9d3ee', stroke: ON_FILL, width: 0.5 } as const;

export function toPixel(camera: Camera, { x, y }: Point): Point {
  return { x: camera.x + camera.scale * x, y: camera.y - camera.scale * y };
}

/** By its upper left corner, since pixels count downwards. */
export function pixelBox({ x: left, y: top, scale }: Camera, { x, y, w, h }: Rect): Rect {
  return { x: left + scale * x, y: top - scale * (y + h), w: scale * w, h: scale * h };
}

/** The marks that can be seen, in the order of painting, with flags as plain marks on top. */
export function seenMarks(sight: Sight, marks: Mark[]): Mark[] {
  const { camera, size } = sight;
  const seen = marks.flatMap((mark) => {
    if (mark.kind === 'swarm') return spread(sight, mark);
    if (mark.kind !== 'box') return mark.kind === 'flag' ? [] : mark;
    const { x, y, w, h } = pixelBox(camera, mark);
    const outside = Math.max(x - size.width, -x - w, y - size.height, -y - h) > SPILL_PX;
    return outside || (mark.detail && h < LEAST_SEEN_PX) ? [] : mark;
  });
  return seen.concat(marks.flatMap((mark) => (mark.kind === 'flag' ? flagMarks(mark, camera.scale) : [])));
}

/** The members in view as boxes of their own, if they are few and can carry a name. */
function spread({ camera, size }: Sight, swarm: Swarm): Mark | Mark[] {
  const { boxes, labels, items } = swarm;
  if (!labels || boxes[3] * camera.scale < LEAST_NAMED_PX) return swarm;
  const [left, top] = [-camera.x / camera.scale, camera.y / camera.scale];
  const [right, bottom] = [left + size.width / camera.scale, top - size.height / camera.scale];
  const marks: Mark[] = [];
  for (let at = 0; at < boxes.length; at += 4) {
    if (
      boxes[at] > right ||
      boxes[at] + boxes[at + 2] < left ||
      boxes[at + 1] > top ||
      boxes[at + 1] + boxes[at + 3] < bottom
    )
      continue;
    if (marks.length === MOST_SPREAD) return swarm;
    const member = at / 4;
    marks.push({
      kind: 'box',
      ...swarmBox(swarm, member),
      label: labels[member],
      item: items?.[member],
      ...NAMED,
    });
  }
  return marks;
}
