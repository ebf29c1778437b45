import { Network } from 'lucide-react';
import { useMemo } from 'react';
import type { PictureProps } from '../../app/bench';
import { usePicking, useWorkspace, useWorkspaceState } from '../../app/workspace/context';
import { drawBStarTree, drawContour, drawTreeOnPlan } from '../../drawing/floorplan/b-star-tree';
import { drawMove } from '../../drawing/floorplan/move';
import { blockFills, drawNets, drawPlan } from '../../drawing/floorplan/plan';
import type { PlacedBlock } from '../../engine/floorplan/design';
import { Layout } from '../../engine/floorplan/layout';
import { BStarTree } from '../../engine/floorplan/tree/b-star-tree';
import { treeFromLayout } from '../../engine/floorplan/tree/from-layout';
import type { FloorplanModel, FloorplanTypes } from '../../jobs/floorplan/spec';
import { DrawingView } from '../../views/drawing/DrawingView';
import { useGlide } from '../../views/drawing/use-glide';
import { IconButton } from '../../views/IconButton';
import { usePlan } from './use-plan';

type Props = PictureProps<FloorplanTypes>;

/** Deriving a tree takes time in the square of the blocks, and a larger one cannot be read anyway. */
const MAX_TREE_BLOCKS = 400;
/** Pads this many times further out than the outline were placed for another die. */
const FAR_PADS = 1.25;

export function FloorplanPicture(props: Props) {
  const plan = usePlan(props);
  return plan ? <PlanAndTree {...props} plan={plan} /> : null;
}

function PlanAndTree({ model, frame, result, compact, plan }: Props & { plan: PlacedBlock[] }) {
  const workspace = useWorkspace();
  const picking = usePicking();
  const { design, rules } = model;
  const { wantsTree, byHand, spot } = useWorkspaceState(({ work, trial, spot }) => ({
    spot,
    wantsTree: work.view.tree === true,
    byHand: trial?.overrides.moves === 0,
  }));
  const hasTree = !compact && plan.length <= MAX_TREE_BLOCKS;
  const showsTree = wantsTree && hasTree;
  const links = frame?.picture.tree;
  const tree = useMemo(
    () => (showsTree ? (links ? new BStarTree(links) : treeFromLayout(Layout.of(plan))) : undefined),
    [showsTree, links, plan],
  );
  const fills = useMemo(() => blockFills(design), [design]);
  const shown = useGlide(plan, frame?.move !== undefined || byHand);

  const placed = result && result.blocks.length < plan.length ? result.blocks : shown;
  const { bounds, marks } = drawPlan(design, rules, placed, { fills, violations: result?.violations });
  const selected = picking.selected.filter((block) => block < plan.length);
  const pointed = picking.hovered ?? selected.at(-1);
  const moved = drawMove(frame?.move, shown);
  const overlay = tree
    ? [...drawContour(tree, shown, pointed), ...drawTreeOnPlan(tree, shown)]
    : selected.flatMap((block) => drawNets(design, rules, shown, block));

  return (
    <>
      <div className="pane">
        <DrawingView
          label={`Floorplan of ${plan.length} blocks`}
          drawing={{ bounds, marks: [...marks, ...overlay, ...moved] }}
          picking={picking}
          compact={compact}
          spot={spot}
          margin={compact ? 8 : 16}
        />
        {!compact && (
          <div className="tools">
            {hasTree && (
              <IconButton
                label="Tree"
                Icon={Network}
                worded
                aria-pressed={wantsTree}
                onClick={() => workspace.setView({ tree: !wantsTree })}
              />
            )}
            <Hints model={model} />
          </div>
        )}
      </div>
      {tree && (
        <div className="pane aside">
          <DrawingView
            label="B*-tree"
            drawing={drawBStarTree(tree, design, fills)}
            picking={picking}
            margin={28}
          />
          <p className="help">
            {links ? 'The B*-tree.' : 'The B*-tree of this plan, pushed left and down.'} A{' '}
            <b className="series0">left child</b> sits beside its parent, a{' '}
            <b className="series1">right child</b> above it. Point at a block to see the{' '}
            <b className="series6">contour</b> it lands on.
          </p>
        </div>
      )}
    </>
  );
}

function Hints({ model: { design, rules } }: { model: FloorplanModel }) {
  const workspace = useWorkspace();
  const start = useWorkspaceState((state) => state.work.options.start);
  const { outline } = rules;
  const padsAreFar =
    outline &&
    rules.pads === 'fixed' &&
    design.pads.some(({ x, y }) => Math.max(x / outline.width, y / outline.height) > FAR_PADS);
  const rerunWith = (options: Record<string, string | undefined>) => {
    workspace.setOptions(options);
    workspace.runner.run();
  };
  return (
    <>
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
    </>
  );
}
