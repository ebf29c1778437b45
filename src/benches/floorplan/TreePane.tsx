import { useMemo } from 'react';
import { usePicking } from '../../app/workspace/context';
import { drawBStarTree } from '../../drawing/floorplan/b-star-tree';
import { blockFills } from '../../drawing/floorplan/plan';
import type { Design, PlacedBlock } from '../../engine/floorplan/design';
import { Layout } from '../../engine/floorplan/layout';
import { BStarTree } from '../../engine/floorplan/tree/b-star-tree';
import { treeFromLayout } from '../../engine/floorplan/tree/from-layout';
import { DrawingView } from '../../views/drawing/DrawingView';

export { drawContour, drawTreeOnPlan } from '../../drawing/floorplan/b-star-tree';

/** The search's own tree, if it has one. */
export function treeOf(links: Int32Array<ArrayBuffer> | undefined, plan: PlacedBlock[]): BStarTree {
  return links ? new BStarTree(links) : treeFromLayout(Layout.of(plan));
}

export function TreePane({ tree, design, derived }: { tree: BStarTree; design: Design; derived: boolean }) {
  const fills = useMemo(() => blockFills(design), [design]);
  return (
    <div className="pane aside">
      <DrawingView
        label="B*-tree"
        drawing={drawBStarTree(tree, design, fills)}
        picking={usePicking()}
        margin={28}
      />
      <p className="help">
        {derived ? 'The B*-tree of this plan, pushed left and down.' : 'The B*-tree.'} A{' '}
        <b className="series0">left child</b> sits beside its parent, a <b className="series1">right child</b>{' '}
        above it. Point at a block to see the <b className="series6">contour</b> it lands on.
      </p>
    </div>
  );
}
