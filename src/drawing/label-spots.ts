/** Where each label of a picture could go, in pixels. */
import { intersection, type Point, type Rect } from '../engine/geometry';
import { fitLabel, TEXT_SIZE, textWidth, unescaped, type Fit } from './labels';
import type { Box, Mark, Text } from './marks';
import { shortener } from './short-names';
import { pixelBox, toPixel, type Sight } from './sight';

export interface Spot extends Fit, Rect {
  /** How much worse than the first it is, if nothing crosses either. A crossing costs 1 or more. */
  cost: number;
  /** The side of the spot that the text keeps to, since it is a little narrower. By default it is centred. */
  align?: Text['align'];
}

export interface Wish {
  mark: Box | Text;
  /** The mark's index. */
  layer: number;
  name: string;
  item?: number;
  /** The first is the natural one. */
  spots: () => Generator<Spot>;
}

/** Shares of the free room in a box, from its middle. */
const STEPS = [0, -1 / 3, 1 / 3, -2 / 3, 2 / 3, -1, 1];
/** Round a dot: to the right and downwards. */
const SIDES = [1, -1, 0].flatMap((x) => [0, -1, 1].map((y) => ({ x, y }))).filter(({ x, y }) => x || y);
const ALIGNS = { start: 1, middle: 0, end: -1 };
const INSET = 3;
/** No name fits a box that is lower than this. */
const LEAST_SIDE = 11;

export function wishesOf({ camera, size }: Sight, marks: Mark[], textScale: number): Wish[] {
  const view = { x: 0, y: 0, w: size.width, h: size.height };
  let shorter: ReturnType<typeof shortener> | undefined;
  function fitted(name: string, { w, h }: Rect): Fit | undefined {
    const whole = fitLabel(name, w, h, textScale);
    if (whole) return whole;
    shorter ??= shortener(marks.flatMap((mark) => (mark.kind === 'box' ? unescaped(mark.label ?? '') : [])));
    for (const form of shorter(name)) {
      const fit = fitLabel(form, w, h, textScale);
      if (fit) return { ...fit, size: Math.min(fit.size, Math.round(TEXT_SIZE * textScale) - 1) };
    }
    return undefined;
  }

  return marks.flatMap((mark, layer): Wish[] => {
    if (mark.kind === 'box' && mark.label) {
      const [name, room] = [unescaped(mark.label), intersection(pixelBox(camera, mark), view)];
      const fit = Math.min(room.w, room.h) >= LEAST_SIDE && fitted(name, room);
      return fit ? [{ mark, layer, name, item: mark.item, spots: () => inBox(fit, room, textScale) }] : [];
    }
    if (mark.kind !== 'text' || !mark.text) return [];
    const anchor = toPixel(camera, mark);
    if (!(Math.max(-anchor.x, anchor.x - view.w, -anchor.y, anchor.y - view.h) < TEXT_SIZE)) return [];
    const before = marks.at(layer - 1);
    const dot = before?.kind === 'dot' && before.x === mark.x && before.y === mark.y ? before : undefined;
    const spots = () => atPoint(mark, anchor, view, textScale, dot?.radius);
    return [{ mark, layer, name: mark.text, item: mark.item ?? dot?.item, spots }];
  });
}

/** The point from which a spot's text is written. */
export function originOf({ x, y, w, h, align = 'middle' }: Spot): Point {
  return { x: x + w / 2 - ALIGNS[align] * (w / 2 - 1), y: y + h / 2 };
}

function extentOf({ text, size, upright }: Fit): { w: number; h: number } {
  const [along, across] = [textWidth(text, size) + 2, size + 1];
  return upright ? { w: across, h: along } : { w: along, h: across };
}

function* inBox(fit: Fit, room: Rect, textScale: number): Generator<Spot> {
  for (const size of new Set([fit.size, Math.min(fit.size, Math.round(TEXT_SIZE * textScale))])) {
    const { w, h } = extentOf({ ...fit, size });
    const [freeX, freeY] = [room.w - w, room.h - h].map((free) => Math.max(0, free / 2 - INSET));
    for (const across of freeX > 1 ? STEPS : [0])
      for (const down of freeY > 1 ? STEPS : [0]) {
        const x = room.x + (room.w - w) / 2 + across * freeX;
        const y = room.y + (room.h - h) / 2 + down * freeY;
        const cost = 0.3 * Math.abs(across) + 0.2 * Math.abs(down) + (size < fit.size ? 0.3 : 0);
        yield { text: fit.text, upright: fit.upright, size, x, y, w, h, cost };
      }
  }
}

/** A text beside a dot may go round it. Any other, such as an axis's figure, means its place and keeps it. */
export function* atPoint(
  mark: Text,
  anchor: Point,
  view: Rect,
  textScale: number,
  radius?: number,
): Generator<Spot> {
  const fit = { text: mark.text, size: Math.round((mark.size ?? TEXT_SIZE) * textScale), upright: false };
  // Whole words go, so that no figure is cut.
  const most = Math.min(view.w, (mark.within ?? Infinity) * textScale);
  while (extentOf(fit).w > most && /\s/.test(fit.text)) fit.text = fit.text.replace(/\s+\S*$/, '…');
  const { w, h } = extentOf(fit);
  if (w > view.w || h > view.h) return;
  function spot(dx: number, dy: number, cost: number, align: Text['align']): Spot {
    const [left, top] = [anchor.x + dx - w / 2, anchor.y + dy - h / 2];
    const [x, y] = [Math.max(0, Math.min(view.w - w, left)), Math.max(0, Math.min(view.h - h, top))];
    return { ...fit, x, y, w, h, align, cost: cost + Math.hypot(x - left, y - top) / h };
  }
  const [dx, dy] = mark.offset ?? [0, 0];
  yield spot(dx + ALIGNS[mark.align] * (w / 2 - 1), dy * textScale, 0, mark.align);
  if (radius === undefined || Math.hypot(dx, dy) < radius) return;
  for (const { x, y } of SIDES) {
    const gap = (x && y ? 0.7 : 1) * (radius + 2);
    yield spot(
      x * (gap + w / 2),
      y * (gap + h / 2),
      x && y ? 0.5 : 0.3,
      x > 0 ? 'start' : x < 0 ? 'end' : 'middle',
    );
  }
}
