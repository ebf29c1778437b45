import { ArrowLeftRight, Flame, Pin, PinOff, RotateCw } from 'lucide-react';
import { lazy, Suspense, useMemo } from 'react';
import type { Moment } from '../../app/bench';
import { attempt } from '../../app/notices';
import { useWorkspace, useWorkspaceState } from '../../app/workspace/context';
import type { Design, PlacedBlock } from '../../engine/floorplan/design';
import type { HandEdit } from '../../engine/floorplan/hand-edits';
import { byBlock } from '../../engine/floorplan/parking';
import { Shapes } from '../../engine/floorplan/shapes';
import { writePlanJson } from '../../formats/floorplan/write-json';
import type { FloorplanTypes } from '../../jobs/floorplan/spec';
import { IconButton } from '../../views/IconButton';
import { detectFormat } from '../../formats/detect';
import { Tail } from '../../views/Tail';
import { CHECK_ONLY } from './openings';
import { usePlan } from './use-plan';

const BlockFigures = lazy(() => import('./BlockFigures'));

const HAND_FILE = 'by-hand.json';

/** The selected blocks, and what can be done to them by hand. */
export function BlockInspector(moment: Moment<FloorplanTypes>) {
  const workspace = useWorkspace();
  const { design, rules } = moment.model;
  const plan = usePlan(moment);
  const { selection, hovered, outdated } = useWorkspaceState(({ selected, hovered, work, trial }) => ({
    selection: selected,
    hovered,
    outdated: work.files !== trial?.setup.files,
  }));
  const shapes = useMemo(() => new Shapes(design, rules), [design, rules]);
  if (!plan) return null;

  const selected = selection.filter((block) => block < plan.length);
  const free = selected.filter((block) => !design.blocks[block].fixed);
  const turnable = free.filter((block) => shapes.canTurn(block));
  const described = selected.at(-1) ?? hovered;
  const unpins = selected.length > 0 && free.length === 0;

  /** The plan becomes a file of the project, so that it is saved, linked and undone like any other input. */
  function keep(placed: PlacedBlock[], pinned: Design = design): void {
    const earlier = workspace.state.work.files.find((file) => detectFormat(file)?.id === 'plan-json');
    workspace.checkpoint();
    workspace.change({ mode: 'run' });
    workspace.putFile({ name: earlier?.name ?? HAND_FILE, text: writePlanJson(pinned, placed) });
  }
  const edit = (change: HandEdit) =>
    attempt(
      import('../../engine/floorplan/hand-edits').then(({ applyHandEdit }) => {
        keep(applyHandEdit(design, rules, plan, change));
        workspace.runner.run(CHECK_ONLY);
      }),
      'The plan could not be edited.',
    );
  const togglePins = () => {
    keep(plan, {
      ...design,
      blocks: design.blocks.map((block, index) =>
        selected.includes(index) ? { ...block, fixed: !unpins } : block,
      ),
    });
    workspace.runner.run(CHECK_ONLY);
  };
  const annealOn = () => {
    keep(plan);
    workspace.setOptions({ start: 'given' });
    workspace.runner.run();
  };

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
        <p className="help">Click a block to see its nets. Shift-click a second one to swap them.</p>
      )}
      <fieldset className="buttons" disabled={outdated} aria-label="Edit by hand">
        <IconButton
          label="Swap"
          Icon={ArrowLeftRight}
          worded
          disabled={selected.length !== 2 || free.length !== 2}
          onClick={() => edit({ operation: 'swap', blocks: [free[0], free[1]] })}
        />
        <IconButton
          label="Rotate"
          Icon={RotateCw}
          worded
          disabled={turnable.length === 0}
          onClick={() => edit({ operation: 'rotate', blocks: turnable })}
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
    </section>
  );
}
