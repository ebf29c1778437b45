import { Network } from 'lucide-react';
import { useMemo } from 'react';
import type { PictureProps } from '../../app/bench';
import { useWorkspace, useWorkspaceState } from '../../app/workspace/context';
import { drawMove } from '../../drawing/floorplan/move';
import { drawNets, drawPlan } from '../../drawing/floorplan/plan';
import type { PlacedBlock } from '../../engine/floorplan/design';
import { overlapArea } from '../../engine/geometry';
import type { FloorplanModel, FloorplanTypes } from '../../jobs/floorplan/spec';
import { useGlide } from '../../views/drawing/use-glide';
import { useLoaded } from '../../views/use-loaded';
import { PlanViewer } from '../../views/viewer/PlanViewer';
import { ToolButton } from '../../views/viewer/Toolbar';
import { useHand, type Handling } from './hand/use-hand';
import { usePlan } from './use-plan';
import { useViewing } from './use-viewing';

type Props = PictureProps<FloorplanTypes>;

/** Deriving a tree takes time in the square of the blocks, and a larger one cannot be read anyway. */
const MAX_TREE_BLOCKS = 400;
/** Pads this many times further out than the outline were placed for another die. */
const FAR_PADS = 1.25;
const SAMPLED = 30;

const loadSurveyor = () => import('../../drawing/floorplan/survey');
const loadTrees = () => import('./TreePane');

export function FloorplanPicture(props: Props) {
  const plan = usePlan(props);
  const hand = useHand(props, plan);
  return plan ? <PlanAndTree {...props} plan={plan} {...hand.draft} hand={hand} /> : null;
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
  const hasTree = !compact && plan.length <= MAX_TREE_BLOCKS;
  const showsTree = viewing.shown.tree === true && hasTree;
  const trees = useLoaded(loadTrees, showsTree);
  const links = frame?.picture.tree;
  const tree = useMemo(
    () => (showsTree ? trees?.treeOf(links, plan) : undefined),
    [showsTree, trees, links, plan],
  );
  const shown = useGlide(plan, !hand.draft && (frame?.move !== undefined || byHand));

  const placed = result && result.blocks.length < plan.length ? result.blocks : shown;
  const scene = useMemo(() => ({ design, rules, plan: placed }), [design, rules, placed]);
  const violations = hand.violations ?? result?.violations;
  const drawing = useMemo(
    () => drawPlan(design, rules, placed, { violations }),
    [design, rules, placed, violations],
  );
  const { selected, hovered } = picking;
  const pointed = tree && (hovered ?? selected.at(-1));
  const move = frame?.move;
  const overlay = useMemo(
    () => [
      ...(trees && tree
        ? [...trees.drawContour(tree, shown, pointed), ...trees.drawTreeOnPlan(tree, shown)]
        : selected.flatMap((block) => drawNets(design, rules, placed, block))),
      ...drawMove(move, shown),
    ],
    [trees, tree, shown, pointed, selected, design, rules, placed, move],
  );

  return (
    <PlanViewer
      {...viewing}
      {...hand.viewer}
      overlay={overlay}
      {...{ drawing, scene, loadSurveyor, compact }}
      label={`Floorplan of ${plan.length} blocks`}
      items={design.blocks}
      hasNets={design.nets.length > 0}
      note={
        !violations && overlaps(plan)
          ? 'Blocks may overlap for now, at a price that keeps rising.'
          : undefined
      }
      tools={
        hasTree && (
          <ToolButton
            label="Tree"
            Icon={Network}
            help="Show the B*-tree"
            pressed={showsTree}
            onClick={() => viewing.onShow({ tree: !showsTree })}
          />
        )
      }
      aside={trees && tree && <trees.TreePane tree={tree} design={design} derived={!links} />}
    >
      {!compact && <Hints model={model} />}
    </PlanViewer>
  );
}

/** Judged by the first few blocks, since it is asked at every frame. */
function overlaps(plan: PlacedBlock[]): boolean {
  return plan
    .slice(0, SAMPLED)
    .some((a) => plan.some((b) => a !== b && overlapArea(a, b) > 1e-6 * a.w * a.h));
}

function Hints({ model: { design, rules } }: { model: FloorplanModel }) {
  const workspace = useWorkspace();
  const { start, checking } = useWorkspaceState(({ work }) => ({
    start: work.options.start,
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
      {start === 'given' && (
        <button
          type="button"
          className="chip"
          title="Runs now go on from the edited plan."
          onClick={() => rerunWith({ start: undefined })}
        >
          Start from scratch
        </button>
      )}
    </div>
  );
}
