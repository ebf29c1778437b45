import { Network } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { PictureProps } from '../../app/bench';
import { useWorkspace, useWorkspaceState } from '../../app/workspace/context';
import { drawMove } from '../../drawing/floorplan/move';
import { drawNets, drawPlan } from '../../drawing/floorplan/plan';
import type { PlacedBlock } from '../../engine/floorplan/design';
import type { FloorplanModel, FloorplanTypes } from '../../jobs/floorplan/spec';
import { useGlide } from '../../views/drawing/use-glide';
import { PlanViewer } from '../../views/viewer/PlanViewer';
import { ToolButton } from '../../views/viewer/Toolbar';
import { useHand, type Handling } from './hand/use-hand';
import { MAX_CODE_BLOCKS, useCode } from './use-code';
import { usePlan } from './use-plan';
import { useViewing } from './use-viewing';

type Props = PictureProps<FloorplanTypes>;

/** Pads this many times further out than the outline were placed for another die. */
const FAR_PADS = 1.25;

const loadSurveyor = () => import('../../drawing/floorplan/survey');

export function FloorplanPicture(latest: Props) {
  const props = useLastPictured(latest);
  const plan = usePlan(props);
  const hand = useHand(props, plan);
  return plan ? <PlanAndTree {...props} plan={plan} {...hand.draft} hand={hand} /> : null;
}

/** Until a new run's first frame comes, the picture before it stays, with its zoom and whatever is being typed beside it. */
function useLastPictured(props: Props): Props {
  const [last, setLast] = useState(props);
  const isPictured = (props.frame ?? props.result) !== undefined;
  if (isPictured && (props.frame !== last.frame || props.result !== last.result)) setLast(props);
  return isPictured ? props : last;
}

function PlanAndTree({
  model,
  frame,
  result,
  compact,
  plan,
  hand,
}: Props & { plan: PlacedBlock[]; hand: Handling }) {
  const viewing = useViewing();
  const { picking } = viewing;
  const { design, rules } = model;
  const byHand = useWorkspaceState(({ trial }) => trial?.overrides.moves === 0);
  const shown = useGlide(plan, !hand.draft && (frame?.move !== undefined || byHand));

  const placed = result && result.blocks.length < plan.length ? result.blocks : shown;
  const scene = useMemo(() => ({ design, rules, plan: placed }), [design, rules, placed]);
  const violations = hand.violations ?? result?.violations;
  const drawing = useMemo(
    () => drawPlan(design, rules, placed, { violations }),
    [design, rules, placed, violations],
  );
  const code = useCode({ model, frame, result, compact }, plan, shown, drawing);
  const { selected } = picking;
  const move = frame?.move;
  const showsCode = code.aside !== undefined && !compact;
  const overlay = useMemo(
    () => [
      ...(showsCode && !hand.draft
        ? []
        : selected.flatMap((block) => drawNets(design, rules, placed, block))),
      ...drawMove(move, shown),
    ],
    [showsCode, hand.draft, shown, selected, design, rules, placed, move],
  );

  return (
    <PlanViewer
      {...viewing}
      {...hand.viewer}
      {...(code.isUnfinished && !hand.draft && { dragging: undefined })}
      overlay={overlay}
      drawing={code.drawing}
      {...{ scene, loadSurveyor, compact }}
      label={`Floorplan of ${plan.length} blocks`}
      items={design.blocks}
      hasNets={design.nets.length > 0}
      note={
        Number.isNaN(frame?.metrics.deadSpace)
          ? 'Not a legal plan yet: blocks may overlap, at a price that keeps rising.'
          : undefined
      }
      tools={
        plan.length <= MAX_CODE_BLOCKS && (
          <ToolButton
            label="Code"
            Icon={Network}
            help="Show the plan’s code, such as its B*-tree, and edit it"
            pressed={viewing.shown.tree === true}
            onClick={() => viewing.onShow({ tree: viewing.shown.tree !== true })}
          />
        )
      }
      aside={code.aside}
    >
      {!compact && <Hints model={model} />}
    </PlanViewer>
  );
}

function Hints({ model: { design, rules } }: { model: FloorplanModel }) {
  const workspace = useWorkspace();
  const { goesOn, checking } = useWorkspaceState(({ work }) => ({
    goesOn:
      (work.options.start === 'given' || work.options.code !== undefined) &&
      work.options.moves !== 0 &&
      !work.hide.includes('start'),
    checking: work.checking,
  }));
  const { outline } = rules;
  const padsAreFar =
    outline &&
    rules.pads === 'fixed' &&
    design.pads.some(({ x, y }) => Math.max(x / outline.width, y / outline.height) > FAR_PADS);
  const rerunWith = (options: Record<string, string | undefined>) => {
    workspace.setOptions(options);
    workspace.runner.run();
  };
  // Each of them starts a search.
  if (checking) return null;
  return (
    <div className="tools">
      {padsAreFar && (
        <button
          type="button"
          className="chip"
          title="The pads lie far outside the outline."
          onClick={() => rerunWith({ pads: 'scaled' })}
        >
          Scale pads to outline
        </button>
      )}
      {goesOn && (
        <button
          type="button"
          className="chip"
          title="Runs now go on from the edited plan."
          onClick={() => rerunWith({ start: undefined, code: undefined })}
        >
          Start from scratch
        </button>
      )}
    </div>
  );
}
