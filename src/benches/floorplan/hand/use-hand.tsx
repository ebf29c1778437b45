import { useMemo, useState } from 'react';
import type { PictureProps } from '../../../app/bench';
import { isByHand } from '../../../app/check/hand-trial';
import { useWorkspace, useWorkspaceState } from '../../../app/workspace/context';
import type { PlacedBlock } from '../../../engine/floorplan/design';
import { HAND_FILE } from '../../../formats/floorplan/hand-file';
import type { FloorplanTypes } from '../../../jobs/floorplan/spec';
import { parseSize } from '../../../jobs/size-option';
import { useLoaded } from '../../../views/use-loaded';
import type { Hand, Shown } from './hand';

const loadGestures = () => import('./gestures');

export type Handling = ReturnType<typeof useHand>;

/** Lets `plan` be edited by hand. From the first move until the checker has judged it, `draft` stands in for the moment. */
export function useHand(
  { model, result, compact }: PictureProps<FloorplanTypes>,
  plan: PlacedBlock[] | undefined,
) {
  const workspace = useWorkspace();
  const { view, selected, current, byHand, inClass, running } = useWorkspaceState(
    ({ work, trial, selected, status }) => ({
      view: work.view,
      selected,
      // An edit to a picture of older files would undo what was typed since.
      current: work.files === trial?.setup.files || work.files.length === 0,
      byHand: isByHand(trial) || work.files.length === 0,
      running: status === 'running',
      inClass: work.answers !== undefined,
    }),
  );
  const isYours = result?.given === HAND_FILE;
  const allowed = view.drag !== false && (!compact || isYours);
  const gestures = useLoaded(loadGestures, allowed);
  const [shown, show] = useState<Shown>();
  const inHand = shown?.draft;
  const violations = useMemo(() => inHand && gestures?.violationsOf(inHand), [inHand, gestures]);
  const draft =
    inHand ?? (plan && current && allowed ? { design: model.design, rules: model.rules, plan } : undefined);
  // The problem of a class is not one answer's to change.
  const resize = inClass ? 'soft' : (view.resize ?? true);
  const sketches = view.sketch === true && !compact && !inClass;
  const grid = typeof view.grid === 'number' && view.grid > 0 ? view.grid : undefined;
  const paper = byHand && !compact ? String(view.sheet) : '';
  const sheet = useMemo(() => {
    const size = parseSize(paper);
    return size && gestures?.drawSheet(size, grid);
  }, [paper, grid, gestures]);
  const hand: Hand | undefined = draft && {
    workspace,
    draft,
    shown,
    show,
    selected: selected.filter((block) => block < draft.plan.length),
    running,
    isYours,
    resize,
    grid,
    tool: sketches ? String(view.tool ?? 'move') : undefined,
  };
  return {
    draft: inHand && {
      model: { ...model, design: inHand.design },
      plan: inHand.plan,
      frame: undefined,
      result: undefined,
    },
    violations,
    viewer: {
      dragging: hand && gestures?.draggingOf(hand),
      steady: byHand || inHand !== undefined,
      sheet,
      editTools: sketches && hand && gestures && <gestures.SketchBar hand={hand} />,
    },
  };
}
