import { ArrowLeftRight, Flame, Pin, PinOff, RotateCw } from 'lucide-react';
import { lazy, Suspense, useMemo } from 'react';
import type { Moment } from '../../app/bench';
import { attempt } from '../../app/notices';
import { useWorkspace, useWorkspaceState } from '../../app/workspace/context';
import type { PlacedBlock } from '../../engine/floorplan/design';
import { byBlock } from '../../engine/floorplan/parking';
import type { FloorplanTypes } from '../../jobs/floorplan/spec';
import { IconButton } from '../../views/IconButton';
import { Tail } from '../../views/Tail';
import { useLoaded } from '../../views/use-loaded';
import type * as edits from './hand/buttons';
import { usePlan } from './use-plan';

type Edits = typeof edits;

const BlockFigures = lazy(() => import('./BlockFigures'));
const loadShapes = () => import('../../engine/floorplan/shapes');

/** The selected blocks, and what can be done to them by hand. */
export function BlockInspector(moment: Moment<FloorplanTypes>) {
  const workspace = useWorkspace();
  const { design, rules } = moment.model;
  const plan = usePlan(moment);
  const { selection, hovered, outdated, locked } = useWorkspaceState(
    ({ selected, hovered, work, trial }) => ({
      selection: selected,
      hovered,
      outdated: work.files !== trial?.setup.files,
      locked: work.view.drag === false,
    }),
  );
  const loaded = useLoaded(loadShapes, selection.length > 0);
  const shapes = useMemo(() => loaded && new loaded.Shapes(design, rules), [loaded, design, rules]);
  if (!plan) return null;

  const selected = selection.filter((block) => block < plan.length);
  const free = selected.filter((block) => !design.blocks[block].fixed);
  const turnable = free.filter((block) => shapes?.canTurn(block));
  const described = selected.at(-1) ?? hovered;
  const unpins = selected.length > 0 && free.length === 0;

  const keep = (change: (edits: Edits) => PlacedBlock[], pinned = design, then?: () => void) =>
    attempt(
      import('./hand/buttons').then((edits) => edits.keepPlan(workspace, pinned, change(edits))).then(then),
      'The plan could not be changed.',
    );
  const togglePins = () =>
    keep(() => plan, {
      ...design,
      blocks: design.blocks.map((block, index) =>
        selected.includes(index) ? { ...block, fixed: !unpins } : block,
      ),
    });
  const annealOn = () =>
    keep(
      () => plan,
      design,
      () => (workspace.setOptions({ start: 'given' }), workspace.runner.run()),
    );

  return (
    <section aria-label="Inspector">
      <h2>
        Block
        <Tail text={plan[described ?? -1]?.name} />
      </h2>
      {described !== undefined && plan[described] ? (
        <Suspense>
          <BlockFigures
            design={design}
            index={described}
            placed={byBlock(design, moment.result?.blocks ?? plan)[described]}
          />
        </Suspense>
      ) : (
        <p className="help">
          {locked
            ? 'Click a block to see its nets.'
            : 'Drag a block to move it. Click it to see its nets, resize it or turn it. Shift-click a second one to swap them.'}
        </p>
      )}
      {!locked && (
        <fieldset className="buttons" disabled={outdated} aria-label="Edit by hand">
          <IconButton
            label="Swap"
            Icon={ArrowLeftRight}
            worded
            disabled={selected.length !== 2 || free.length !== 2}
            onClick={() => keep(({ swapBlocks }) => swapBlocks(design, rules, plan, free[0], free[1]))}
          />
          <IconButton
            label="Rotate"
            Icon={RotateCw}
            worded
            disabled={turnable.length === 0}
            onClick={() => keep(({ withTurns }) => withTurns({ design, rules, plan }, turnable).plan)}
          />
          <IconButton
            label={unpins ? 'Unpin' : 'Pin'}
            Icon={unpins ? PinOff : Pin}
            worded
            disabled={selected.length === 0}
            onClick={togglePins}
          />
          <IconButton label="Anneal on from here" Icon={Flame} worded onClick={annealOn} />
        </fieldset>
      )}
    </section>
  );
}
