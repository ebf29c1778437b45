/** A large drawing is painted once and kept as an image, so that pointing at it or moving it costs a copy. */
import { calloutsOf } from '../../drawing/callouts';
import type { Mark } from '../../drawing/marks';
import type { Label, Memory } from '../../drawing/place-labels';
import { freshContext } from '../use-size';
import { paintMarks, type Easel } from './paint';
import { paintCallouts, textScale } from './paint-labels';

const LARGE_FROM = 1000;
/** While the view moves, the image serves until it is stretched this much, or covers too little of the canvas. */
const MOST_STRETCH = 2;
const LEAST_COVER = 0.7;
/** After this long without a frame the picture is at rest, and its labels take their best spots. */
const REST_MS = 300;

/** The function paints `marks`, and `overlay` on them. The items of the overlay show their whole names. */
export function createBackdrop(): (easel: Easel, marks: Mark[], overlay: Mark[], moving: boolean) => void {
  let kept: (Easel & { marks: Mark[]; labels: Label[] }) | undefined;
  const memory: Memory = new Map();
  let resting: ReturnType<typeof setTimeout> | undefined;

  function paintLarge(easel: Easel, marks: Mark[], overlay: Mark[], moving: boolean): Label[] {
    const { camera, size, paint } = easel;
    const { width, height } = size;
    let [stretch, x, y] = [NaN, 0, 0];
    if (kept?.marks === marks && kept.size === size && kept.paint === paint) {
      stretch = camera.scale / kept.camera.scale;
      [x, y] = [camera.x - stretch * kept.camera.x, camera.y - stretch * kept.camera.y];
    }
    const covered = (from: number, length: number) =>
      Math.max(0, Math.min(1, from / length + stretch) - Math.max(0, from / length));
    const serves = moving
      ? stretch < MOST_STRETCH && covered(x, width) * covered(y, height) > LEAST_COVER
      : stretch === 1 && x === 0 && y === 0;
    if (!kept || !serves) {
      const context = freshContext(kept?.context.canvas ?? document.createElement('canvas'), size);
      if (!context) return [];
      kept = { ...easel, context, marks, labels: paintMarks({ ...easel, context }, marks, [], memory) };
      [stretch, x, y] = [1, 0, 0];
    }
    easel.context.drawImage(kept.context.canvas, x, y, stretch * width, stretch * height);
    paintMarks(easel, overlay);
    return kept.labels;
  }

  return function paintAll(easel, marks, overlay, moving) {
    const large = marks.length >= LARGE_FROM || marks.some(({ kind }) => kind === 'swarm');
    const labels = large
      ? paintLarge(easel, marks, overlay, moving)
      : paintMarks(easel, marks, overlay, memory);
    const lit = new Set(overlay.flatMap(({ item }) => item ?? []));
    paintCallouts(easel, calloutsOf(easel, marks, lit, labels, textScale()));

    clearTimeout(resting);
    if (![...memory.values()].some(({ held, wanted }) => held !== wanted)) return;
    resting = setTimeout(() => {
      memory.clear();
      kept = undefined;
      if (freshContext(easel.context.canvas, easel.size)) paintAll(easel, marks, overlay, moving);
    }, REST_MS);
  };
}
