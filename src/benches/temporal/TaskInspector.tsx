import { lazy, Suspense } from 'react';
import type { Moment } from '../../app/bench';
import { usePicking } from '../../app/workspace/context';
import { formatNumber } from '../../formats/numbers';
import type { TemporalModel, TemporalTypes } from '../../jobs/temporal/spec';
import { Figures } from '../../views/Figures';
import { useSchedule } from './use-schedule';

const TaskGraphView = lazy(() => import('./TaskGraphView'));

export function TaskInspector(moment: Moment<TemporalTypes>) {
  const { selected, hovered } = usePicking();
  const index = selected.at(-1) ?? hovered ?? -1;
  const task = useSchedule(moment)?.[index];
  const { tasks, precedence } = moment.model.graph;
  const awaited = precedence.filter(({ to }) => to === index).map(({ from }) => tasks[from].name);
  return (
    <section aria-label="Inspector">
      <h2>
        Task<span>{task?.name}</span>
      </h2>
      {task ? (
        <Figures
          figures={[
            { label: 'Runs', value: `${formatNumber(task.t)} to ${formatNumber(task.t + task.duration)}` },
            { label: 'Corner', value: `${formatNumber(task.x)}, ${formatNumber(task.y)}` },
            { label: 'Footprint', value: `${formatNumber(task.w)} × ${formatNumber(task.h)}` },
            { label: 'After', value: awaited.join(', ') || 'nothing' },
          ]}
        />
      ) : (
        <p className="help">
          Each box is a task: a part of the chip, for a stretch of time. Point at one to see what it waits
          for. Drag the blue knob to move through time.
        </p>
      )}
    </section>
  );
}

export function CycleFault({ model }: { model: TemporalModel }) {
  if (model.cycle.length === 0) return null;
  return (
    <div className="fault">
      <Suspense>
        <TaskGraphView model={model} />
      </Suspense>
    </div>
  );
}
