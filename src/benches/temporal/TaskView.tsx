import { lazy, Suspense } from 'react';
import type { Moment } from '../../app/bench';
import { usePicking } from '../../app/workspace/context';
import type { Colour } from '../../drawing/palette';
import { drawGantt } from '../../drawing/temporal/gantt';
import { drawSlice } from '../../drawing/temporal/tasks';
import type { PlacedTask } from '../../engine/temporal/tasks';
import type { TemporalTypes } from '../../jobs/temporal/spec';
import { DrawingView } from '../../views/drawing/DrawingView';
import { FittedDrawing } from '../../views/drawing/FittedDrawing';
import { TradeOff } from './TradeOff';
import { TreeView } from './TreeView';

const SceneView = lazy(() => import('../../views/scene/SceneView'));
const TaskGraphView = lazy(() => import('./TaskGraphView'));

export const VIEWS = {
  scene: 'Space and time',
  chip: 'The chip',
  gantt: 'Gantt chart',
  graph: 'Task graph',
  tree: 'T-tree',
  sweep: 'Size against time',
};
export type ViewName = keyof typeof VIEWS;

/** Laying out a graph or deriving a tree takes too long beyond this, and neither could be read. */
const MAX_DRAWN_TASKS = 500;

interface Props extends Moment<TemporalTypes> {
  name: ViewName;
  tasks: PlacedTask[];
  fills: Colour[];
  instant: number;
  arrows: boolean;
  compact: boolean;
  onPlane: (share: number) => void;
  /** There is no WebGL. */
  onUnavailable: () => void;
}

export function TaskView(props: Props) {
  const { name, model, tasks, fills, instant } = props;
  const picking = usePicking();
  if ((name === 'graph' || name === 'tree') && tasks.length > MAX_DRAWN_TASKS)
    return <p className="help padded">This view is for up to {MAX_DRAWN_TASKS} tasks.</p>;
  switch (name) {
    case 'scene':
      return <Scene {...props} />;
    case 'chip':
      return (
        <DrawingView
          label="The chip at one instant"
          drawing={drawSlice(tasks, fills, model.rules.device, instant)}
          picking={picking}
          margin={8}
          compact
        />
      );
    case 'gantt':
      return (
        <FittedDrawing
          label="Gantt chart"
          draw={(room) => drawGantt(model.graph, tasks, fills, room, instant)}
          picking={picking}
          compact
        />
      );
    case 'graph':
      return (
        <Suspense>
          <TaskGraphView model={model} />
        </Suspense>
      );
    case 'tree':
      return <TreeView {...props} />;
    case 'sweep':
      return <TradeOff model={model} />;
  }
}

function Scene(props: Props) {
  const { model, frame, arrows, ...shown } = props;
  const picking = usePicking();
  const { precedence } = model.graph;
  const lit = [...picking.selected, picking.hovered, ...(frame?.move?.items ?? [])];
  return (
    <Suspense>
      <SceneView
        {...shown}
        device={model.rules.device}
        arrows={
          arrows ? precedence : precedence.filter(({ from, to }) => lit.includes(from) || lit.includes(to))
        }
        arrowCapacity={precedence.length}
        picking={frame?.move ? { ...picking, selected: frame.move.items } : picking}
      />
    </Suspense>
  );
}
