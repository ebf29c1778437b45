import { useMemo } from 'react';
import type { Moment } from '../../app/bench';
import { usePicking } from '../../app/workspace/context';
import type { Colour } from '../../drawing/palette';
import { drawTTree, LEAST_ROW, TREE_EDGES } from '../../drawing/temporal/t-tree';
import type { PlacedTask } from '../../engine/temporal/tasks';
import { fidelityOf, type Fidelity } from '../../engine/temporal/tree/fidelity';
import { treeFromPlacement } from '../../engine/temporal/tree/from-placement';
import { TTree } from '../../engine/temporal/tree/t-tree';
import { Workload } from '../../engine/temporal/workload';
import type { TemporalTypes } from '../../jobs/temporal/spec';
import { FittedDrawing } from '../../views/drawing/FittedDrawing';
import { textScale } from '../../views/drawing/paint-labels';
import { Scroller } from '../../views/drawing/Scroller';
import { ColourKey } from '../../views/viewer/ColourKey';

const MARGIN = 6;

function describe({ misplaced, turned }: Fidelity, count: number): string {
  if (misplaced > 0)
    return `This tree does not encode the plan. It was made afterwards, and keeps the start times, but would put ${misplaced} of the ${count} tasks elsewhere on the chip.`;
  return `This tree packs to the plan shown${turned ? ', with x and y exchanged' : ''}.`;
}

export function TreeView({
  model,
  frame,
  result,
  tasks,
  fills,
}: Moment<TemporalTypes> & { tasks: PlacedTask[]; fills: Colour[] }) {
  const [links, slots] = [frame?.picture.tree, result?.tree];
  const workload = useMemo(() => new Workload(model.graph, model.rules), [model]);
  const tree = useMemo(() => {
    const searched = slots?.length === tasks.length ? TTree.ofTaskSlots(slots) : links && new TTree(links);
    return searched ?? treeFromPlacement(tasks);
  }, [links, slots, tasks]);
  const fidelity = useMemo(() => fidelityOf(tree, tasks, workload), [tree, tasks, workload]);
  const picking = usePicking();
  return (
    <>
      <Scroller className="t-tree">
        <div style={{ minHeight: LEAST_ROW * textScale() * (tasks.length + 1) + 2 * MARGIN }}>
          <FittedDrawing
            label="T-tree"
            draw={({ width, height }) => drawTTree(tree, tasks, fills, width, height)}
            picking={frame?.move ? { ...picking, selected: frame.move.items } : picking}
            margin={MARGIN}
            compact
          />
        </div>
      </Scroller>
      <p className={fidelity.misplaced > 0 ? 'help tree-note caution' : 'help tree-note'}>
        {describe(fidelity, tasks.length)}
      </p>
      <ColourKey marks={TREE_EDGES} />
    </>
  );
}
