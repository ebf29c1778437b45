/** What is pointed at shows its whole name, even if that was cut or left out. */
import { centreOf, overlapArea } from '../engine/geometry';
import { atPoint, type Spot } from './label-spots';
import { unescaped } from './labels';
import { swarmBox, type Mark, type Text } from './marks';
import type { Label } from './place-labels';
import { pixelBox, toPixel, type Sight } from './sight';

/** The names of a larger selection would bury the picture. */
const MOST_CALLED = 3;

export function calloutsOf(
  sight: Sight,
  marks: Mark[],
  items: Set<number>,
  labels: Label[],
  textScale: number,
): Spot[] {
  const view = { x: 0, y: 0, w: sight.size.width, h: sight.size.height };
  const callouts: Spot[] = [];
  for (const item of items.size > MOST_CALLED ? [] : items) {
    const name = nameOf(sight, marks, item);
    if (!name || labels.some((label) => label.item === item && label.text === name.text)) continue;
    const anchor = toPixel(sight.camera, name);
    if (anchor.x < 0 || anchor.y < 0 || anchor.x > view.w || anchor.y > view.h) continue;
    const [spot] = atPoint({ ...name, within: undefined }, anchor, view, textScale);
    if (spot && !callouts.some((other) => overlapArea(other, spot) > 0)) callouts.push(spot);
  }
  return callouts;
}

function nameOf({ camera }: Sight, marks: Mark[], item: number): Text | undefined {
  for (const [at, mark] of marks.entries()) {
    const member = mark.kind === 'swarm' ? (mark.items?.indexOf(item) ?? -1) : -1;
    if (mark.item !== item && member < 0) continue;
    const next = marks.at(at + 1);
    if (mark.kind === 'text') return mark;
    if (mark.kind === 'dot' && next?.kind === 'text' && next.x === mark.x && next.y === mark.y) return next;
    const box = mark.kind === 'swarm' ? { ...swarmBox(mark, member), label: mark.labels?.[member] } : mark;
    if (!('label' in box) || !box.label) continue;
    // Just above a small box, which it would hide.
    const { h } = pixelBox(camera, box);
    const offset: Text['offset'] = [0, h < 40 ? -h / 2 - 12 : 0];
    return { kind: 'text', ...centreOf(box), text: unescaped(box.label), align: 'middle', offset };
  }
  return undefined;
}
