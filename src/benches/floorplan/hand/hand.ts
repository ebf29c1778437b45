import type { Dispatch, SetStateAction } from 'react';
import { attempt } from '../../../app/notices';
import type { Workspace } from '../../../app/workspace/workspace';
import type { Mark } from '../../../drawing/marks';
import type { Dragging } from '../../../views/drawing/use-drag';
import { withoutBlock, type Draft } from './draft';

/** What a gesture has on screen. */
export interface Shown extends Pick<Dragging, 'tip'> {
  draft: Draft;
  guides?: Mark[];
  /** A block that the draft adds. */
  selects?: number;
  /** It is kept when the key comes up. */
  byKey?: boolean;
}

/** What a gesture works with. */
export interface Hand {
  workspace: Workspace;
  /** The plan on screen. */
  draft: Draft;
  shown: Shown | undefined;
  show: Dispatch<SetStateAction<Shown | undefined>>;
  selected: number[];
  running: boolean;
  /** The plan on screen is the one by hand. */
  isYours: boolean;
  /** The view's keys. There is a tool only while a design is being sketched. */
  tool: string | undefined;
  resize: string | number | boolean;
  grid: number | undefined;
}

let writer: typeof import('../keep-plan') | undefined;

/** Writing a plan into the project is fetched at the first edit. Later edits take their turn at once. */
async function keepPlan(
  workspace: Workspace,
  { design, plan, redesigned }: Draft,
  isYours = false,
): Promise<void> {
  writer ??= await import('../keep-plan');
  await writer.keepPlan(workspace, design, plan, { redesigned, isYours });
}

/** The draft stays on screen until its verdict is there. */
export function keep({ workspace, show, isYours }: Hand, draft: Draft): void {
  const waiting = { draft };
  show(waiting);
  const kept = keepPlan(workspace, draft, isYours).finally(() =>
    show((now) => (now === waiting ? undefined : now)),
  );
  attempt(kept, 'The plan could not be changed.');
}

/** Takes the selected block out of the design. */
export function remove(hand: Hand): void {
  const { workspace, draft, selected } = hand;
  if (selected.length !== 1) return;
  const rest = withoutBlock(draft, selected[0]);
  workspace.set({ selected: [], hovered: undefined });
  if (rest.plan.length > 0) keep(hand, rest);
  else attempt(keepPlan(workspace, rest), 'The block could not be removed.');
}

/** The one selected block, if it may be given another shape. */
export function resizable({ selected, draft, resize, tool }: Hand): number | undefined {
  if (selected.length !== 1 || tool === 'join') return undefined;
  const { fixed, soft } = draft.design.blocks[selected[0]];
  const may = soft ? resize !== false && soft.minAspect < soft.maxAspect : resize === true;
  return may && !fixed ? selected[0] : undefined;
}
