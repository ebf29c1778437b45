import type { Drawing } from '../../drawing/marks';
import type { Size } from '../../engine/geometry';
import { useTheme } from '../theme';
import { freshContext } from '../use-size';
import { cameraFor } from './camera';
import { paintMarks } from './paint';

/** Paints the whole of a drawing once, in the present theme: a thumbnail. `size` is in CSS pixels. */
export function paintFitted(
  canvas: HTMLCanvasElement | null,
  drawing: Drawing,
  size: Size,
  margin = 2,
): void {
  const context = freshContext(canvas, size);
  const camera = cameraFor(drawing.bounds, size, margin, { x: 0, y: 0, k: 1 });
  if (context) paintMarks({ context, camera, size, paint: useTheme.getState().paint }, drawing.marks);
}
