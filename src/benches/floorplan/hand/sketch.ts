/** The tools that make a design: Draw and Join. */
import { spanned } from '../../../engine/floorplan/hand-geometry';
import { centreOf } from '../../../engine/geometry';
import type { Aim, Grip } from '../../../views/drawing/use-drag';
import { addBlock, joinsPair, toggleNet } from '../block-edits';
import { gripOf, magnetsAt, sizeTip } from './grips';
import type { Hand } from './hand';

/** From empty space, a drag draws a new block. */
export function drawingGrip(hand: Hand, from: Aim): Grip {
  const { draft } = hand;
  const block = draft.plan.length;
  return gripOf(hand, 'crosshair', undefined, (to) => {
    const rect = spanned(from, to, magnetsAt(hand, block, to));
    if (!rect) return { draft };
    const design = addBlock(draft.design, { width: rect.w, height: rect.h });
    const plan = [...draft.plan, { name: design.blocks[block].name, ...rect, orientation: 'N' as const }];
    return { draft: { ...draft, design, plan, redesigned: true }, tip: sizeTip(draft, rect), selects: block };
  });
}

/** From one block to another, a drag joins them by a net, or takes their net away. */
export function joiningGrip(hand: Hand, block: number): Grip {
  const { draft } = hand;
  const { design, plan } = draft;
  return gripOf(hand, 'crosshair', block, ({ x, y, item: other }) => {
    const points = [centreOf(plan[block]), { x, y }];
    if (other === undefined || other === block)
      return { draft, guides: [{ kind: 'line', points, stroke: 'accent', width: 2, dashed: true }] };
    const verb = design.nets.some((net) => joinsPair(net, block, other)) ? 'Remove the net of' : 'Join';
    return {
      draft: { ...draft, design: toggleNet(design, block, other), redesigned: true },
      tip: { x, y, content: `${verb} ${plan[block].name} and ${plan[other].name}` },
    };
  });
}
