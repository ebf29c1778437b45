/** What a press takes hold of: a handle, or a block. */
import { drawGuides } from '../../../drawing/floorplan/hand-marks';
import {
  handleAt,
  moved,
  placeOfHandle,
  type Handle,
  type Magnets,
} from '../../../engine/floorplan/hand-geometry';
import type { Rect } from '../../../engine/geometry';
import { formatLengths } from '../../../formats/lengths';
import type { Aim, Grip } from '../../../views/drawing/use-drag';
import { isSame, magnetsOf, stepOf, withPlace, withStretch, type Draft } from './draft';
import { keep, resizable, type Hand, type Shown } from './hand';

export function blockGrip(hand: Hand, from: Aim): Grip | undefined {
  const { draft } = hand;
  const chosen = resizable(hand);
  const handle = chosen === undefined ? undefined : handleAt(draft.plan[chosen], from, from.reach);
  const block = handle ? chosen : from.item;
  if (block === undefined || draft.design.blocks.at(block)?.fixed !== false) return undefined;
  return gripOf(hand, handle ? cursorOf(handle) : 'move', block, (to) => {
    const by = { x: to.x - from.x, y: to.y - from.y };
    const magnets = magnetsAt(hand, block, to);
    const next = handle
      ? withStretch(draft, block, handle, by, magnets)
      : withPlace(draft, block, moved(draft.plan[block], by, magnets));
    const placed = next.plan[block];
    return { draft: next, guides: drawGuides(placed, magnets), tip: handle && sizeTip(draft, placed) };
  });
}

/** A grip that selects `block`, shows what `follow` makes of each move, and keeps the last. */
export function gripOf(
  hand: Hand,
  cursor: string,
  block: number | undefined,
  follow: (to: Aim) => Shown,
): Grip {
  const { workspace, show } = hand;
  let last: Shown | undefined;
  const cancel = () => show(undefined);
  return {
    cursor,
    move(to) {
      if (!last) {
        workspace.runner.stop();
        workspace.select(block);
      }
      show((last = follow(to)));
    },
    drop() {
      if (!last || isSame(last.draft, hand.draft)) return cancel();
      keep(hand, last.draft);
      if (last.selects !== undefined) workspace.select(last.selects);
    },
    cancel,
  };
}

export function magnetsAt({ draft, grid }: Hand, block: number, { free, reach, pixel }: Aim): Magnets {
  return magnetsOf(draft, block, free ? 0 : reach, stepOf(draft, pixel, free ? undefined : grid));
}

export function sizeTip({ design }: Draft, rect: Rect): Shown['tip'] {
  return {
    ...placeOfHandle(rect, { x: 0, y: 1 }),
    content: formatLengths(design.unit, [rect.w, rect.h], ' × '),
  };
}

function cursorOf({ x, y }: Handle): string {
  return `${x === 0 ? 'ns' : y === 0 ? 'ew' : x === y ? 'nesw' : 'nwse'}-resize`;
}
