import { useMemo, useState, type ReactNode } from 'react';
import type { PictureProps } from '../../app/bench';
import { useWorkspaceState } from '../../app/workspace/context';
import type { Drawing } from '../../drawing/marks';
import type { PlacedBlock } from '../../engine/floorplan/design';
import type { FloorplanTypes } from '../../jobs/floorplan/spec';
import { useLoaded } from '../../views/use-loaded';

/** Reading a code off a plan takes time in the square of the blocks, and a larger one cannot be read anyway. */
export const MAX_CODE_BLOCKS = 400;

const loadCodes = () => import('./codes');

/** While `view.tree` is on: the plan's code beside it, and the plan's drawing with what the code adds. */
export function useCode(
  { model, frame, result, compact }: PictureProps<FloorplanTypes>,
  plan: PlacedBlock[],
  shown: PlacedBlock[],
  drawing: Drawing,
): { drawing: Drawing; aside?: ReactNode; isUnfinished?: boolean } {
  const { view, item } = useWorkspaceState(({ work, hovered, selected }) => ({
    view: work.view,
    item: hovered ?? selected.at(-1),
  }));
  const isOn = view.tree === true && plan.length <= MAX_CODE_BLOCKS;
  const loaded = useLoaded(loadCodes, isOn);
  const codes = isOn ? loaded : undefined;
  const found = useMemo(
    () =>
      codes?.ownCode({ model, frame, result }, plan) ??
      (compact ? undefined : codes?.readOffCode(model, plan)),
    [codes, model, frame, result, plan, compact],
  );
  const pointed = item !== undefined && item < plan.length ? item : undefined;
  const [part, onPart] = useState<number>();
  const scene = useMemo(
    () => found && { ...found, design: model.design, rules: model.rules, pointed, part, onPart, view },
    [found, model, pointed, part, view],
  );
  const drawn = useMemo(
    () =>
      (scene && !compact && codes?.CODE_VIEWS[scene.code.representation].onPlan?.(drawing, shown, scene)) ||
      drawing,
    [codes, scene, compact, drawing, shown],
  );
  if (!codes || !scene) return { drawing };
  const moved = frame?.move?.items;
  return {
    drawing: drawn,
    isUnfinished: view.built !== undefined && scene.exact && scene.code.representation === 'b-star-tree',
    aside: compact ? (
      <codes.CodeStrip scene={scene} moved={moved} />
    ) : (
      <codes.CodePane model={model} scene={scene} moved={moved} isReadOff={scene.isReadOff} />
    ),
  };
}
