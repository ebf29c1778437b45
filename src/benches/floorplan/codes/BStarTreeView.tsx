import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useWorkspace } from '../../../app/workspace/context';
import { drawContour, drawTreeOnPlan, withoutBlocks } from '../../../drawing/floorplan/b-star-tree';
import { faded, withMarks } from '../../../drawing/floorplan/code-marks';
import { BStarTree, NONE } from '../../../engine/floorplan/tree/b-star-tree';
import { clamp } from '../../../engine/numeric';
import { formatNumber } from '../../../formats/numbers';
import { IconButton } from '../../../views/IconButton';
import type { CodeProps, CodeScene, CodeView } from './code-view';
import { TreeDiagram } from './TreeDiagram';

/** How many blocks are packed so far, while the plan is built block by block. */
function builtOf({ view: { built }, exact, design }: CodeScene): number | undefined {
  return exact && typeof built === 'number' ? clamp(Math.floor(built), 0, design.blocks.length) : undefined;
}

export const bStarTreeView: CodeView = {
  Tools: BuildSteps,
  Body: TreeAndHelp,
  onPlan(drawing, plan, scene) {
    const tree = new BStarTree(scene.code.data);
    const order = tree.depthFirst();
    const built = builtOf(scene);
    if (built !== undefined) {
      const done = order.slice(0, built);
      return withMarks(withoutBlocks(drawing, plan, order.slice(built)), [
        drawContour(plan, done),
        ...drawTreeOnPlan(tree, plan, done),
      ]);
    }
    if (!scene.exact) {
      // Its edges need not join neighbours, and all of them together are a tangle.
      const node = tree.nodeOf[scene.pointed ?? NONE];
      const near = order.filter(
        (block) => block === scene.pointed || tree.parent[tree.nodeOf[block]] === node,
      );
      return withMarks(drawing, drawTreeOnPlan(tree, plan, near));
    }
    const at = scene.pointed === undefined ? order.length : order.indexOf(scene.pointed);
    return withMarks(drawing, [
      ...faded(plan, order.slice(at + 1)),
      drawContour(plan, order.slice(0, at)),
      ...drawTreeOnPlan(tree, plan, order.slice(0, at + 1)),
    ]);
  },
};

function BuildSteps(scene: CodeProps) {
  const workspace = useWorkspace();
  const built = builtOf(scene);
  const count = scene.design.blocks.length;
  const show = (blocks: number | undefined) => workspace.setView({ built: blocks });
  if (!scene.exact) return null;
  return (
    <div className="build-steps">
      {built !== undefined && (
        <>
          <IconButton
            label="Previous block"
            Icon={ChevronLeft}
            disabled={built === 0}
            onClick={() => show(built - 1)}
          />
          <output aria-label="Blocks packed">
            {built} of {count}
          </output>
          <IconButton
            label="Next block"
            Icon={ChevronRight}
            disabled={built === count}
            onClick={() => show(built + 1)}
          />
        </>
      )}
      <button
        type="button"
        title="Pack the plan block by block"
        aria-pressed={built !== undefined}
        onClick={() => show(built === undefined ? 0 : undefined)}
      >
        Build
      </button>
    </div>
  );
}

function TreeAndHelp(props: CodeProps) {
  const { code, design, exact } = props;
  const tree = new BStarTree(code.data);
  const built = builtOf(props);
  const toCome = built === undefined ? [] : tree.depthFirst().slice(built);
  const next = toCome.at(0);
  const nameOf = (node: number) => design.blocks[tree.blockAt[node]].name;

  function roleOf(node: number) {
    const parent = tree.parent[node];
    if (parent === NONE) return 'the root';
    return (
      <>
        the{' '}
        {tree.left[parent] === node ? (
          <b className="series0">left child</b>
        ) : (
          <b className="series1">right child</b>
        )}{' '}
        of {nameOf(parent)}
      </>
    );
  }
  return (
    <>
      <TreeDiagram {...props} toCome={toCome} />
      {next === undefined ? (
        <p className="help">
          A <b className="series0">left child</b> sits beside its parent, a{' '}
          <b className="series1">right child</b> above it.{' '}
          {exact && (
            <>
              Each drops onto the <b className="series6">contour</b>.{' '}
            </>
          )}
          Drag a node onto another, or to a free place.
        </p>
      ) : (
        <p className="help" aria-label="Next to pack" aria-live="polite">
          Next is <b>{design.blocks[next].name}</b> ({formatNumber(code.layout.w[next])} wide,{' '}
          {formatNumber(code.layout.h[next])} high), {roleOf(tree.nodeOf[next])}. The{' '}
          <b className="series6">contour</b> is the top of what is packed so far.
        </p>
      )}
    </>
  );
}
