import type { Size } from '../../engine/geometry';
import { textWidth } from '../labels';
import type { Drawing, Mark } from '../marks';
import { shortener } from '../short-names';

const NAME_WIDTH = 74;
const AXIS_HEIGHT = 16;
const ROW_HEIGHT = { least: 13, most: 22 };
const TICK_EVERY = 8;

export interface Firings {
  /** The first clock shown, and the present one. */
  first: number;
  now: number;
  rows: { name: string; block: number; fired: boolean[] }[];
}

/** The thesis's time-slot sequences, in pixels: what each block sends on each clock, a token or a bubble. */
export function drawFirings({ first, now, rows }: Firings, { width, height }: Size): Drawing {
  const shown = rows.slice(0, Math.max(1, Math.floor((height - AXIS_HEIGHT) / ROW_HEIGHT.least)));
  const step = Math.min(ROW_HEIGHT.most, (height - AXIS_HEIGHT) / shown.length);
  const clocks = rows[0].fired.length;
  const pitch = (width - NAME_WIDTH) / clocks;
  const xOf = (slot: number) => NAME_WIDTH + (slot + 0.5) * pitch;
  const bottom = height - shown.length * step;
  const shorter = shortener(shown.map(({ name }) => name));
  const shortened = (name: string) =>
    [name, ...shorter(name)].find((form) => textWidth(form) < NAME_WIDTH) ?? `${name.slice(0, 9)}…`;
  const marks: Mark[] = [
    { kind: 'box', x: xOf(now - first - 0.5), y: bottom, w: pitch, h: height - bottom, fill: 'faint' },
  ];
  shown.forEach(({ name, block, fired }, row) => {
    const y = height - (row + 0.5) * step;
    marks.push({ kind: 'text', x: NAME_WIDTH - 4, y, text: shortened(name), align: 'end' });
    const radius = Math.min(4.5, 0.42 * pitch);
    fired.forEach((full, slot) => {
      const look = full
        ? ({ radius, fill: 'accent' } as const)
        : ({ radius: 0.8 * radius, stroke: 'accent', width: 0.7 } as const);
      marks.push({ kind: 'dot', x: xOf(slot), y, ...look, ...(slot === now - first && { item: block }) });
    });
  });
  marks.push({
    kind: 'text',
    x: NAME_WIDTH - 10,
    y: bottom - AXIS_HEIGHT / 2,
    text: 'clock',
    align: 'end',
    fill: 'muted',
  });
  for (let slot = 0; slot < clocks; slot += TICK_EVERY)
    marks.push({
      kind: 'text',
      x: xOf(slot),
      y: bottom - AXIS_HEIGHT / 2,
      text: `${first + slot}`,
      align: 'middle',
      fill: 'muted',
    });
  return { bounds: { x: 0, y: 0, w: width, h: height }, marks };
}
