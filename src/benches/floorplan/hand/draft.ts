/** A plan in hand, and the changes that gestures make to it. Each returns a new draft. */
import type { Design, PlacedBlock, Rules } from '../../../engine/floorplan/design';
import {
  reshaped,
  stretched,
  turned,
  type Handle,
  type Magnets,
} from '../../../engine/floorplan/hand-geometry';
import { isQuarterTurn, type Point } from '../../../engine/geometry';
import { roundLength } from '../../../formats/lengths';
import { changeBlock, removeBlock } from '../block-edits';

export interface Draft {
  design: Design;
  rules: Rules;
  plan: PlacedBlock[];
  /** The design has changed, and not only the plan. */
  redesigned?: boolean;
}

/** A step of the pointer is a power of ten that is no longer than this. */
const STEP_PX = 5;

export function stepOf({ design }: Draft, pixel: number, grid: number | undefined): number {
  return Math.max(grid ?? roundLength(design.unit, STEP_PX * pixel, [1]), design.integer ? 1 : 0);
}

/** With an outline, a block may be put aside anywhere. Without one, the axes are walls. */
export function magnetsOf({ plan, rules }: Draft, except: number, reach: number, step: number): Magnets {
  const { width = Infinity, height = Infinity } = rules.outline ?? rules.limit ?? {};
  const rects = [{ x: 0, y: 0, w: width, h: height }, ...plan.filter((_, block) => block !== except)];
  return { rects, reach, step, least: rules.outline ? -Infinity : 0 };
}

export function withPlace(draft: Draft, block: number, placed: PlacedBlock): Draft {
  return { ...draft, plan: draft.plan.with(block, placed) };
}

/** A soft block keeps its area. A hard one gets a new size in the design. */
export function withStretch(draft: Draft, block: number, handle: Handle, by: Point, magnets: Magnets): Draft {
  const { design, plan } = draft;
  const { soft } = design.blocks[block];
  const wanted = stretched(plan[block], handle, by, magnets);
  if (wanted.w === plan[block].w && wanted.h === plan[block].h) return draft;
  if (soft) return withPlace(draft, block, reshaped(plan[block], wanted, handle, soft, design.integer));
  const [width, height] = isQuarterTurn(wanted.orientation) ? [wanted.h, wanted.w] : [wanted.w, wanted.h];
  const blocks = design.blocks.with(block, { ...design.blocks[block], width, height });
  return { ...withPlace(draft, block, wanted), design: { ...design, blocks }, redesigned: true };
}

export function mayTurn({ design, rules }: Pick<Draft, 'design' | 'rules'>, block: number): boolean {
  return rules.rotation && design.blocks[block].rotatable && !design.blocks[block].fixed;
}

export function withTurns(draft: Draft, blocks: number[]): Draft {
  const turns = (block: number) => blocks.includes(block) && mayTurn(draft, block);
  return { ...draft, plan: draft.plan.map((placed, block) => (turns(block) ? turned(placed) : placed)) };
}

export function withName(draft: Draft, block: number, name: string): Draft {
  const design = changeBlock(draft.design, block, { name });
  return { ...withPlace(draft, block, { ...draft.plan[block], name }), design, redesigned: true };
}

export function withoutBlock(draft: Draft, block: number): Draft {
  return {
    ...draft,
    design: removeBlock(draft.design, block),
    plan: draft.plan.toSpliced(block, 1),
    redesigned: true,
  };
}

export function isSame(one: Draft, other: Draft): boolean {
  const keys = ['x', 'y', 'w', 'h', 'orientation'] as const;
  return (
    one.design === other.design &&
    one.plan.every((placed, block) => keys.every((key) => placed[key] === other.plan[block][key]))
  );
}
