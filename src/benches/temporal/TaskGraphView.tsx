import { useMemo } from 'react';
import { usePicking } from '../../app/workspace/context';
import { drawGraph } from '../../drawing/graph';
import type { Mark } from '../../drawing/marks';
import { taskFills } from '../../drawing/temporal/tasks';
import { criticalPath } from '../../engine/temporal/bounds';
import type { TemporalModel } from '../../jobs/temporal/spec';
import { DrawingView } from '../../views/drawing/DrawingView';
import { ColourKey } from '../../views/viewer/ColourKey';

const KEY: Mark[] = [
  { kind: 'line', points: [], arrow: true, stroke: 'muted', meaning: 'Must end before' },
  { kind: 'line', points: [], arrow: true, stroke: 'danger', width: 2, meaning: 'Critical path' },
];

/** The task graph with its critical path stressed; or, if it has a cycle, that cycle alone. */
export default function TaskGraphView({ model: { graph, cycle } }: { model: TemporalModel }) {
  const picking = usePicking();
  const drawing = useMemo(() => {
    const fills = taskFills(graph);
    const nodes = graph.tasks.map(({ name }, task) => ({ label: name, fill: fills[task] }));
    if (cycle.length > 0) {
      return drawGraph(
        cycle.map((task) => nodes[task]),
        cycle.map((_, from) => ({ from, to: (from + 1) % cycle.length, stressed: true })),
      );
    }
    const path = criticalPath(graph).tasks;
    return drawGraph(
      nodes,
      graph.precedence.map((arc) => ({
        ...arc,
        stressed: path.includes(arc.from) && path[path.indexOf(arc.from) + 1] === arc.to,
      })),
    );
  }, [graph, cycle]);
  return (
    <>
      <DrawingView
        label={cycle.length > 0 ? 'The precedence cycle' : 'Task graph'}
        drawing={drawing}
        picking={cycle.length > 0 ? undefined : picking}
        margin={8}
        compact
      />
      {cycle.length === 0 && <ColourKey marks={KEY} />}
    </>
  );
}
