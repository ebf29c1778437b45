import { ArrowLeftRight, Flame, Pin, PinOff, RotateCw } from 'lucide-react';
import { useMemo } from 'react';
import type { Moment } from '../../app/bench';
import { useWorkspace, useWorkspaceState } from '../../app/workspace/context';
import type { Design, PlacedBlock } from '../../engine/floorplan/design';
import { applyHandEdit, type HandEdit } from '../../engine/floorplan/hand-edits';
import { Shapes } from '../../engine/floorplan/shapes';
import { writePlanJson } from '../../formats/floorplan/write-json';
import { formatNumber } from '../../formats/numbers';
import type { Figure } from '../../jobs/job';
import type { FloorplanTypes } from '../../jobs/floorplan/spec';
import { Figures } from '../../views/Figures';
import { IconButton } from '../../views/IconButton';
import { detectFormat } from '../../formats/detect';
import { CHECK_ONLY } from './openings';
import { usePlan } from './use-plan';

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
  const edit = (change: HandEdit) => {
    keep(applyHandEdit(design, rules, plan, change));
    workspace.runner.run(CHECK_ONLY);
  };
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
        Block<span>{plan[described ?? -1]?.name}</span>
      </h2>
      {described !== undefined && plan[described] ? (
        <Figures figures={blockFigures(design, plan[described], described)} />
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

function blockFigures(design: Design, { x, y, w, h, orientation }: PlacedBlock, index: number): Figure[] {
  const { soft, fixed, rotatable } = design.blocks[index];
  const traits = [
    soft ? 'soft' : 'hard',
    fixed && 'pinned',
    !rotatable && !fixed && 'upright only',
    orientation !== 'N' && 'turned',
  ];
  return [
    { label: 'Corner', value: `${formatNumber(x)}, ${formatNumber(y)}` },
    { label: 'Size', value: `${formatNumber(w)} × ${formatNumber(h)}` },
    { label: 'Kind', value: traits.filter(Boolean).join(', ') },
    ...(soft
      ? [{ label: 'Aspect', value: `${formatNumber(soft.minAspect)} to ${formatNumber(soft.maxAspect)}` }]
      : []),
    {
      label: 'Nets',
      value: formatNumber(design.nets.filter(({ pins }) => pins.some(({ block }) => block === index)).length),
    },
  ];
}
