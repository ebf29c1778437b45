import { fitLabel, TEXT_SIZE } from '../../drawing/labels';
import { arrowHead, LEAST_SEEN_PX, type Box, type Mark } from '../../drawing/marks';
import { ON_FILL, type Colour } from '../../drawing/palette';
import { flagMarks } from '../../drawing/violations';
import { centreOf, type Point, type Size } from '../../engine/geometry';
import { toPixel, type Camera } from './camera';
import { paintSwarm, spread } from './paint-swarm';

export const FONT = '"Inter", system-ui, sans-serif';

/** How far a stroke may reach past its box. */
const SPILL_PX = 4;

export interface Easel {
  context: CanvasRenderingContext2D;
  camera: Camera;
  size: Size;
  paint: (colour: Colour) => string;
}

export function paintMarks(easel: Easel, marks: Mark[]): void {
  const { context, camera, paint } = easel;
  context.textBaseline = 'middle';
  context.lineJoin = 'round';
  const seen = marks.flatMap((mark) => inView(easel, mark));
  const flags = marks.flatMap((mark) => (mark.kind === 'flag' ? flagMarks(mark, camera.scale) : []));
  for (const mark of seen.concat(flags)) {
    context.globalAlpha = mark.opacity ?? 1;
    context.lineWidth = mark.width ?? 1;
    context.setLineDash(mark.dashed ? [6, 4] : []);
    if (mark.fill) context.fillStyle = paint(mark.fill);
    if (mark.stroke) context.strokeStyle = paint(mark.stroke);
    if (mark.kind === 'box') {
      paintBox(easel, mark);
    } else if (mark.kind === 'swarm') {
      paintSwarm(easel, mark);
    } else if (mark.kind === 'text') {
      const { x, y } = toPixel(camera, mark);
      const [dx, dy] = mark.offset ?? [0, 0];
      context.font = `${TEXT_SIZE}px ${FONT}`;
      context.textAlign = mark.align === 'middle' ? 'center' : mark.align;
      context.fillStyle = paint(mark.fill ?? 'ink');
      context.fillText(mark.text, x + dx, y + dy);
    } else if (mark.kind !== 'flag') {
      const points = (mark.kind === 'dot' ? [mark] : mark.points).map((point) => toPixel(camera, point));
      trace(context, mark.kind === 'dot' ? [] : points);
      if (mark.kind === 'dot') context.arc(points[0].x, points[0].y, mark.radius, 0, 2 * Math.PI);
      if (mark.fill) context.fill();
      if (mark.stroke) context.stroke();
      if (mark.kind !== 'line' || !mark.arrow) continue;
      trace(context, arrowHead(points[points.length - 2], points[points.length - 1], context.lineWidth));
      context.fillStyle = context.strokeStyle;
      context.fill();
    }
  }
  context.globalAlpha = 1;
  // Labels come last, so that no wire or bus hides them.
  context.textAlign = 'center';
  for (const mark of seen) {
    if (mark.kind !== 'box' || !mark.label) continue;
    context.fillStyle = mark.fill ? ON_FILL : paint('ink');
    paintLabel(easel, mark, mark.label);
  }
}

/** A mark, unless it cannot be seen. */
function inView(easel: Easel, mark: Mark): Mark | Mark[] {
  if (mark.kind === 'swarm') return spread(easel, mark);
  if (mark.kind !== 'box') return mark;
  const { camera, size } = easel;
  const { x, y } = toPixel(camera, mark);
  const [w, h] = [mark.w * camera.scale, mark.h * camera.scale];
  const outside =
    x > size.width + SPILL_PX || x + w < -SPILL_PX || y < -SPILL_PX || y - h > size.height + SPILL_PX;
  return outside || (mark.detail && h < LEAST_SEEN_PX) ? [] : mark;
}

function trace(context: CanvasRenderingContext2D, points: Point[]): void {
  context.beginPath();
  for (const { x, y } of points) context.lineTo(x, y);
}

function paintBox({ context, camera }: Easel, box: Box): void {
  const { x, y } = toPixel(camera, { x: box.x, y: box.y + box.h });
  if (box.fill) context.fillRect(x, y, box.w * camera.scale, box.h * camera.scale);
  if (box.stroke) context.strokeRect(x, y, box.w * camera.scale, box.h * camera.scale);
}

function paintLabel({ context, camera, size }: Easel, box: Box, label: string): void {
  const fit = fitLabel(label, box.w * camera.scale, box.h * camera.scale);
  const { x, y } = toPixel(camera, centreOf(box));
  if (!fit || x < -size.width || y < -size.height || x > 2 * size.width || y > 2 * size.height) return;
  context.save();
  context.translate(x, y);
  if (fit.upright) context.rotate(-Math.PI / 2);
  context.font = `${fit.size}px ${FONT}`;
  context.fillText(fit.text, 0, 0);
  context.restore();
}
