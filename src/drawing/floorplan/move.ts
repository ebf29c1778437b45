import type { MoveReport } from '../../engine/anneal/metropolis';
import type { Rect } from '../../engine/geometry';
import type { Mark } from '../marks';

/** Outlines the blocks that a move touched, by its verdict. */
export function drawMove(move: MoveReport | undefined, plan: Rect[]): Mark[] {
  return (move?.items ?? []).map((block) => ({
    kind: 'box',
    ...plan[block],
    stroke: move?.accepted ? 'series2' : 'danger',
    width: 4,
    dashed: !move?.accepted,
    meaning: move?.accepted ? 'Move kept' : 'Move undone',
  }));
}
