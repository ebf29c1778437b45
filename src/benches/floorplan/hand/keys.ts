/** Arrows move the selected block, Alt and arrows stretch it, R turns it, and in a sketch Delete removes it. */
import type { KeyboardEvent } from 'react';
import { nudged } from '../../../engine/floorplan/hand-geometry';
import { roundLength } from '../../../formats/lengths';
import { isSame, magnetsOf, stepOf, withPlace, withStretch, withTurns } from './draft';
import { sizeTip } from './grips';
import { remove, resizable, type Hand, type Shown } from './hand';

const ARROWS: Record<string, ['x' | 'y', number] | undefined> = {
  ArrowLeft: ['x', -1],
  ArrowRight: ['x', 1],
  ArrowDown: ['y', -1],
  ArrowUp: ['y', 1],
};
const NUDGE_PX = 12;
const STRIDE = 10;

/** Whether the key was taken. */
export function pressKey(hand: Hand, event: KeyboardEvent, pixel: number): boolean {
  if (hand.tool && ['Delete', 'Backspace'].includes(event.key)) {
    remove(hand);
    return true;
  }
  const next = event.ctrlKey || event.metaKey ? undefined : afterKey(hand, event, pixel);
  if (next && !isSame(next.draft, hand.draft)) {
    hand.workspace.runner.stop();
    hand.show({ ...next, byKey: true });
  }
  return next !== undefined;
}

function afterKey(hand: Hand, { key, shiftKey, altKey }: KeyboardEvent, pixel: number): Shown | undefined {
  const { draft, selected, grid } = hand;
  const block = selected.at(-1);
  if (block === undefined || draft.design.blocks[block].fixed) return undefined;
  if (key.toLowerCase() === 'r') return { draft: withTurns(draft, selected) };
  const [axis, way = 0] = ARROWS[key] ?? [];
  if (!axis) return undefined;
  const step = stepOf(draft, pixel, grid ?? roundLength(draft.design.unit, NUDGE_PX * pixel));
  const by = way * step * (shiftKey ? STRIDE : 1);
  const magnets = magnetsOf(draft, block, 0, step);
  if (!altKey) return { draft: withPlace(draft, block, nudged(draft.plan[block], axis, by, magnets)) };
  if (resizable(hand) === undefined) return { draft };
  const next = withStretch(draft, block, { x: 0, y: 0, [axis]: 1 }, { x: 0, y: 0, [axis]: by }, magnets);
  return { draft: next, tip: sizeTip(draft, next.plan[block]) };
}
