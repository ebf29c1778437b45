import { useMemo } from 'react';
import type { Moment } from '../../app/bench';
import { Boxes } from '../../engine/temporal/boxes';
import type { PlacedTask } from '../../engine/temporal/tasks';
import type { TemporalTypes } from '../../jobs/temporal/spec';

/** The tasks' places at a moment; nothing until the first frame arrives. */
export function useSchedule({ model, frame, result }: Moment<TemporalTypes>): PlacedTask[] | undefined {
  const tasks = result?.tasks;
  const boxes = frame?.picture.boxes;
  return useMemo(
    () => tasks ?? (boxes && new Boxes(boxes).toPlaced(model.graph.tasks)),
    [tasks, boxes, model],
  );
}
