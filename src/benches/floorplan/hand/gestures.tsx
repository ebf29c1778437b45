/** One fetch brings all that editing by hand needs. */
import { RotateCw } from 'lucide-react';
import { drawHandles } from '../../../drawing/floorplan/hand-marks';
import { checkPlan } from '../../../engine/floorplan/checker';
import type { Violation } from '../../../engine/floorplan/violations';
import type { Aim, Dragging, Grip } from '../../../views/drawing/use-drag';
import { IconButton } from '../../../views/IconButton';
import { mayTurn, withTurns, type Draft } from './draft';
import { blockGrip } from './grips';
import { keep, resizable, type Hand } from './hand';
import { pressKey } from './keys';
import { drawingGrip, joiningGrip } from './sketch';

import './hand.css';

export { drawSheet } from '../../../drawing/floorplan/hand-marks';
export { SketchBar } from './SketchBar';

export function draggingOf(hand: Hand): Dragging {
  const { draft, shown } = hand;
  const chosen = resizable(hand);
  return {
    gripAt: (aim) => gripAt(hand, aim),
    onKeyDown: (event, pixel) => pressKey(hand, event, pixel),
    onKeyUp: () => shown?.byKey && keep(hand, draft),
    marks: [...(shown?.guides ?? []), ...(chosen === undefined ? [] : drawHandles(draft.plan[chosen]))],
    tip: shown ? shown.tip : turnButton(hand),
  };
}

function gripAt(hand: Hand, aim: Aim): Grip | undefined {
  if (hand.tool === 'join') return aim.item === undefined ? undefined : joiningGrip(hand, aim.item);
  return (
    blockGrip(hand, aim) ??
    (hand.tool === 'draw' && aim.item === undefined ? drawingGrip(hand, aim) : undefined)
  );
}

/** Over the selected block, for a hand without keys. */
function turnButton(hand: Hand): Dragging['tip'] {
  const { draft, selected, running } = hand;
  if (selected.length !== 1 || running || hand.tool === 'join' || !mayTurn(draft, selected[0]))
    return undefined;
  const { x, y, w, h } = draft.plan[selected[0]];
  const turn = () => keep(hand, withTurns(draft, selected));
  const content = <IconButton label="Turn the block (R)" Icon={RotateCw} className="turn" onClick={turn} />;
  return { x: x + w / 2, y: y + h, content };
}

/** At each move, so without the wires. */
export function violationsOf({ design, rules, plan }: Draft): Violation[] {
  return checkPlan({ ...design, nets: [] }, rules, plan).violations;
}
