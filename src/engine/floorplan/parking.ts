/** A place for the blocks that a plan leaves out, so that they can be drawn and pointed at. */
import { boundsOf } from '../geometry';
import type { Design, PlacedBlock, Rules } from './design';

/** As a share of the plan's longer side. */
const GAP = 0.03;

/** By block: its place in the plan, if it has one. */
export function byBlock({ blocks }: Design, plan: PlacedBlock[]): (PlacedBlock | undefined)[] {
  if (plan.length === blocks.length) return plan;
  const named = new Map(plan.map((placed) => [placed.name, placed]));
  return blocks.map(({ name }) => named.get(name));
}

/** The plan, with the blocks that it lacks in columns to its right. */
export function withParked(design: Design, { outline }: Rules, plan: PlacedBlock[]): PlacedBlock[] {
  if (plan.length === design.blocks.length) return plan;
  const box = boundsOf([...plan, { x: 0, y: 0, w: outline?.width ?? 0, h: outline?.height ?? 0 }]);
  const gap = GAP * Math.max(box.w, box.h);
  let [x, y, columnWidth] = [box.x + box.w + 2 * gap, box.y, 0];
  return byBlock(design, plan).map((placed, index) => {
    if (placed) return placed;
    const { name, width: w, height: h } = design.blocks[index];
    if (y > box.y && y + h > box.y + box.h) [x, y, columnWidth] = [x + columnWidth + gap, box.y, 0];
    const parked: PlacedBlock = { name, x, y, w, h, orientation: 'N' };
    [y, columnWidth] = [y + h + gap, Math.max(columnWidth, w)];
    return parked;
  });
}
