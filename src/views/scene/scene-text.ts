import { TEXT_SIZE } from '../../drawing/labels';
import { ON_FILL, type Colour } from '../../drawing/palette';
import type { Point, Size } from '../../engine/geometry';
import { FONT } from '../drawing/paint';
import { textScale } from '../drawing/paint-labels';
import type { SpaceTimeScene } from './space-time-scene';

/** The axes' numbers and the tasks' names, on a flat canvas over the scene. */
export function paintSceneText(
  context: CanvasRenderingContext2D,
  scene: SpaceTimeScene,
  size: Size,
  paint: (colour: Colour) => string,
): void {
  const textSize = Math.round(TEXT_SIZE * textScale());
  Object.assign(context, { textAlign: 'center', textBaseline: 'middle', fillStyle: ON_FILL });
  for (const name of scene.faceNames(size, textSize)) {
    context.save();
    context.translate(name.x, name.y);
    context.rotate(name.angle);
    context.font = `${name.size}px ${FONT}`;
    context.fillText(name.text, 0, 0);
    context.restore();
  }

  Object.assign(context, { font: `${textSize}px ${FONT}`, fillStyle: paint('muted') });
  const taken: Point[] = [];
  for (const label of scene.labels) {
    const { x, y } = scene.pixelOf(label.at, size);
    // An axis that points at the viewer would pile its numbers up.
    if (taken.some((other) => Math.abs(other.x - x) < 18 && Math.abs(other.y - y) < 11)) continue;
    taken.push({ x, y });
    context.fillText(label.text, x, y);
  }

  // A tag stands at the side, where it hides no arrow.
  context.textAlign = 'right';
  for (const { text, at } of scene.tags) {
    const { x, y } = scene.pixelOf(at, size);
    const [right, width] = [size.width - 8, context.measureText(text).width];
    context.fillStyle = paint('accent');
    context.fillRect(x, y - 0.25, right - x, 0.5);
    context.fillRect(right - width - 4, y - 8, width + 8, 16);
    context.fillStyle = paint('paper');
    context.fillText(text, right, y);
  }
}
