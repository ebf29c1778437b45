import type { Dispatch, SetStateAction } from 'react';
import { attempt } from '../../../app/notices';
import type { Workspace } from '../../../app/workspace/workspace';
import type { Mark } from '../../../drawing/marks';
import type { Dragging } from '../../../views/drawing/use-drag';
import { keepPlan } from '../keep-plan';
import type { Draft } from './draft';

/** What a gesture has on screen. */
export interface Shown extends Pick<Dragging, 'tip'> {
  draft: Draft;
  guides?: Mark[];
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
  /** The view's keys. */
  resize: string | number | boolean;
  grid: number | undefined;
}

/** The draft stays on screen until its verdict is there. */
export function keep({ workspace, show }: Hand, draft: Draft): void {
  const waiting = { draft };
  show(waiting);
  const kept = keepPlan(workspace, draft.design, draft.plan, draft.redesigned).finally(() =>
    show((now) => (now === waiting ? undefined : now)),
  );
  attempt(kept, 'The plan could not be changed.');
}

/** The one selected block, if it may be given another shape. */
export function resizable({ selected, draft, resize }: Hand): number | undefined {
  if (selected.length !== 1) return undefined;
  const { fixed, soft } = draft.design.blocks[selected[0]];
  const may = soft ? resize !== false && soft.minAspect < soft.maxAspect : resize === true;
  return may && !fixed ? selected[0] : undefined;
}
