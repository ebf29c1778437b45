/** Where a component must be, beyond the core and its rows. */
import type { PlacedBlock } from '../floorplan/design';
import { intersection, type Rect } from '../geometry';
import { meets } from './check-overlaps';
import type { MixedDesign } from './design';
import type { ViolationList } from './violations';

export function checkRegions(
  { regions, components }: MixedDesign,
  placed: (PlacedBlock | undefined)[],
  slackOf: (box: Rect) => number,
  found: ViolationList,
): void {
  for (const region of regions) {
    const { name, macros, cells = [], type, parts = [region] } = region;
    if (type === 'guide') continue;
    const members = new Set([...macros, ...cells]);
    for (const index of type === 'fence' ? components.keys() : members) {
      const [block, { fixed, role }] = [placed[index], components[index]];
      if (!block || fixed) continue;
      if (members.has(index)) {
        if (!isCovered(block, parts, slackOf(block))) found.add('region', [block.name, name], block);
      } else if (role !== 'filler') {
        const part = parts.find((each) => meets(block, each, slackOf(block)));
        if (part) found.add('fence', [block.name, name], intersection(block, part));
      }
    }
  }
}

/** Takes the first part that it meets away from the box, and asks the same of the four strips that are left. */
function isCovered(box: Rect, parts: Rect[], slack: number): boolean {
  if (box.w <= slack || box.h <= slack) return true;
  const at = parts.findIndex((part) => meets(box, part, 0));
  if (at < 0) return false;
  const { x, y, w, h } = intersection(box, parts[at]);
  return [
    { ...box, w: x - box.x },
    { ...box, x: x + w, w: box.x + box.w - x - w },
    { x, w, y: box.y, h: y - box.y },
    { x, w, y: y + h, h: box.y + box.h - y - h },
  ].every((rest) => isCovered(rest, parts.slice(at + 1), slack));
}

/** Straight-line distances from the input's positions, for a design that limits them. */
export function checkReach(
  { reach, components }: MixedDesign,
  placed: (PlacedBlock | undefined)[],
  slackOf: (box: Rect) => number,
  found: ViolationList,
): { totalDisplacement: number; maxDisplacement: number } | undefined {
  if (reach === undefined) return undefined;
  let [totalDisplacement, maxDisplacement] = [0, 0];
  components.forEach(({ at, fixed }, index) => {
    const block = placed[index];
    if (!block || !at || fixed) return;
    const distance = Math.hypot(block.x - at.x, block.y - at.y);
    totalDisplacement += distance;
    maxDisplacement = Math.max(maxDisplacement, distance);
    if (distance > reach + slackOf(block)) found.add('displaced', [block.name], block);
  });
  return { totalDisplacement, maxDisplacement };
}
