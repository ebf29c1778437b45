import { arrowHead, type Box, type Mark } from '../../drawing/marks';
import { placeLabels, type Label, type Memory } from '../../drawing/place-labels';
import { pixelBox, seenMarks, toPixel } from '../../drawing/sight';
import type { Point } from '../../engine/geometry';
import { paintLabels, textScale, type Easel } from './paint-labels';
import { paintSwarm } from './paint-swarm';

export { FONT, type Easel } from './paint-labels';

/** Paints `marks`, then `overlay`, then all text. Labels do not make way for the overlay, which comes and goes. */
export function paintMarks(easel: Easel, marks: Mark[], overlay: Mark[] = [], memory?: Memory): Label[] {
  const { context, camera, paint } = easel;
  context.lineJoin = 'round';
  const [seen, over] = [seenMarks(easel, marks), seenMarks(easel, overlay)];
  for (const mark of seen.concat(over)) {
    context.globalAlpha = mark.opacity ?? 1;
    context.lineWidth = mark.width ?? 1;
    context.setLineDash(mark.dashed ? [6, 4] : []);
    if (mark.fill) context.fillStyle = paint(mark.fill);
    if (mark.stroke) context.strokeStyle = paint(mark.stroke);
    if (mark.kind === 'box') {
      paintBox(easel, mark);
    } else if (mark.kind === 'swarm') {
      paintSwarm(easel, mark);
    } else if (mark.kind === 'dot' || mark.kind === 'line') {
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
  const worded = over.filter((mark) => mark.kind === 'text' || (mark.kind === 'box' && mark.label));
  const labels = placeLabels(easel, seen.concat(worded), textScale(), memory);
  paintLabels(easel, labels);
  return labels;
}

function trace(context: CanvasRenderingContext2D, points: Point[]): void {
  context.beginPath();
  for (const { x, y } of points) context.lineTo(x, y);
}

function paintBox({ context, camera }: Easel, box: Box): void {
  const { x, y, w, h } = pixelBox(camera, box);
  if (box.fill) context.fillRect(x, y, w, h);
  if (box.stroke) context.strokeRect(x, y, w, h);
}
