/** Where pins and pads lie in a plan. */
import { boundsOf, turnOffset, type Placement, type Point, type Rect } from '../geometry';
import type { BlockPin, Design, Rules } from './design';

/** Scaled pads are stretched to the outline, or to the plan itself when there is none. */
export function padPositions(design: Design, rules: Rules, plan: Rect[]): Point[] {
  if (rules.pads === 'fixed') return design.pads;
  const box = boundsOf(plan);
  const frame = rules.outline ?? { width: box.x + box.w, height: box.y + box.h };
  const largestX = design.pads.reduce((largest, pad) => Math.max(largest, pad.x), 0);
  const largestY = design.pads.reduce((largest, pad) => Math.max(largest, pad.y), 0);
  return design.pads.map(({ x, y }) => ({
    x: largestX > 0 ? (x * frame.width) / largestX : x,
    y: largestY > 0 ? (y * frame.height) / largestY : y,
  }));
}

export function pinPosition(pin: BlockPin, placed: Placement, rules: Rules): Point {
  const offset = rules.pins === 'offset' ? turnOffset(pin, placed.orientation) : { x: 0, y: 0 };
  return { x: placed.x + placed.w * (0.5 + offset.x), y: placed.y + placed.h * (0.5 + offset.y) };
}
