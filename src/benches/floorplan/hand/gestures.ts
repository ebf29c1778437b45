/** One fetch brings all that editing by hand needs. */
import { drawHandles } from '../../../drawing/floorplan/hand-marks';
import { checkPlan } from '../../../engine/floorplan/checker';
import type { Violation } from '../../../engine/floorplan/violations';
import type { Dragging } from '../../../views/drawing/use-drag';
import type { Draft } from './draft';
import { gripAt } from './grips';
import { keep, resizable, type Hand } from './hand';
import { pressKey } from './keys';

export function draggingOf(hand: Hand): Dragging {
  const { draft, shown } = hand;
  const chosen = resizable(hand);
  return {
    gripAt: (aim) => gripAt(hand, aim),
    onKeyDown: (event, pixel) => pressKey(hand, event, pixel),
    onKeyUp: () => shown?.byKey && keep(hand, draft),
    marks: [...(shown?.guides ?? []), ...(chosen === undefined ? [] : drawHandles(draft.plan[chosen]))],
    tip: shown?.tip,
  };
}

/** At each move, so without the wires. */
export function violationsOf({ design, rules, plan }: Draft): Violation[] {
  return checkPlan({ ...design, nets: [] }, rules, plan).violations;
}
