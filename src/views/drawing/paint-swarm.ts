/** A canvas takes too long over 70,000 rectangles, so they are written into an image as coverage, and that is tinted. */
import type { Swarm } from '../../drawing/marks';
import type { Sight } from '../../drawing/sight';

/** A rectangle of this many pixels gives up one, so that its neighbours stand apart. */
const GAP_FROM = 4;

let scratch: { context: OffscreenCanvasRenderingContext2D; image: ImageData } | undefined;

export function paintSwarm(easel: Sight & { context: CanvasRenderingContext2D }, { boxes }: Swarm): void {
  const { context, camera, size } = easel;
  const { width, height } = context.canvas;
  if (scratch?.image.width !== width || scratch.image.height !== height) {
    const fresh = width * height > 0 && new OffscreenCanvas(width, height).getContext('2d');
    if (!fresh) return;
    scratch = { context: fresh, image: new ImageData(width, height) };
  }
  const pixels = scratch.image.data.fill(0);
  const ratio = width / size.width;
  const scale = ratio * camera.scale;
  for (let at = 0; at < boxes.length; at += 4) {
    const [w, h] = [scale * boxes[at + 2], scale * boxes[at + 3]];
    const x = ratio * camera.x + scale * boxes[at];
    const y = ratio * camera.y - scale * boxes[at + 1] - h;
    const [left, top] = [Math.round(x), Math.round(y)];
    const right = Math.min(width, Math.max(left + 1, Math.round(x + w) - Number(w >= GAP_FROM)));
    const bottom = Math.min(height, Math.max(top + 1, Math.round(y + h) - Number(h >= GAP_FROM)));
    const cover = 40 + 150 * Math.min(1, w * h);
    for (let row = Math.max(0, top); row < bottom; row++)
      for (let column = Math.max(0, left); column < right; column++)
        pixels[4 * (row * width + column) + 3] += cover;
  }
  const tinted = scratch.context;
  tinted.putImageData(scratch.image, 0, 0);
  tinted.globalCompositeOperation = 'source-in';
  tinted.fillStyle = context.fillStyle;
  tinted.fillRect(0, 0, width, height);
  context.drawImage(tinted.canvas, 0, 0, size.width, size.height);
}
