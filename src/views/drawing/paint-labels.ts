import { originOf, type Spot } from '../../drawing/label-spots';
import { HALO_WIDTH, type Label } from '../../drawing/place-labels';
import type { Sight } from '../../drawing/sight';

export interface Easel extends Sight {
  context: CanvasRenderingContext2D;
}

export const FONT = '"Inter", system-ui, sans-serif';
/** The size of the page's text on a small screen. */
const BODY_PX = 13;

/** Text in pictures grows with the page's own. */
export function textScale(): number {
  return Math.max(1, parseFloat(getComputedStyle(document.body).fontSize) / BODY_PX || 1);
}

export function paintLabels({ context }: Easel, labels: Label[]): void {
  context.textBaseline = 'middle';
  context.lineWidth = HALO_WIDTH;
  context.setLineDash([]);
  let fontSize = 0;
  for (const label of labels) {
    const { w, h, text, size, upright, align = 'middle', ink, halo, opacity = 1 } = label;
    const { x, y } = originOf(label);
    if (size !== fontSize) context.font = `${(fontSize = size)}px ${FONT}`;
    context.save();
    context.globalAlpha = opacity;
    context.textAlign = align === 'middle' ? 'center' : align;
    context.translate(x, y);
    if (upright) context.rotate(-Math.PI / 2);
    // The limit holds a font that is wider than Inter to the room that was kept.
    const limit = upright ? h : w;
    if (halo) {
      context.strokeStyle = halo;
      context.strokeText(text, 0, 0, limit);
    }
    context.fillStyle = ink;
    context.fillText(text, 0, 0, limit);
    context.restore();
  }
}

export function paintCallouts(easel: Easel, callouts: Spot[]): void {
  const { context, paint } = easel;
  context.fillStyle = paint('ink');
  context.beginPath();
  for (const { x, y, w, h } of callouts) context.roundRect(x - 3, y - 3, w + 6, h + 6, 4);
  context.fill();
  paintLabels(
    easel,
    callouts.map((spot) => ({ ...spot, align: 'middle', ink: paint('paper') })),
  );
}
