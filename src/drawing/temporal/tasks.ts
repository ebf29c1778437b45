import type { Point, Size } from '../../engine/geometry';
import { clamp } from '../../engine/numeric';
import type { PlacedTask, TaskGraph } from '../../engine/temporal/tasks';
import type { Drawing, Mark } from '../marks';
import { familiesOf, fillsByName, ON_FILL, type Colour } from '../palette';

export interface Extent extends Size {
  time: number;
}

const MOST_NAMED_KINDS = 6;

const kindsOf = ({ tasks }: TaskGraph) => tasks.map(({ name, operation }) => operation ?? name);

export function taskFills(graph: TaskGraph): Colour[] {
  return fillsByName(kindsOf(graph));
}

/** A mark for each of the tasks' colours, from which a key is made. */
export function taskKey(graph: TaskGraph): Mark[] {
  const families = familiesOf(kindsOf(graph));
  const named = new Set(families).size <= MOST_NAMED_KINDS;
  const meaningOf = (task: number) =>
    !families ? 'Tasks' : named ? families[task] || 'other' : 'Kinds of task';
  return taskFills(graph).map((fill, task) => ({
    kind: 'box',
    x: 0,
    y: 0,
    w: 1,
    h: 1,
    fill,
    meaning: meaningOf(task),
  }));
}

export function extentOf(placed: PlacedTask[]): Extent {
  const far = (edge: (task: PlacedTask) => number) =>
    placed.reduce((most, task) => Math.max(most, edge(task)), 0);
  return {
    width: far(({ x, w }) => x + w),
    height: far(({ y, h }) => y + h),
    time: far(({ t, duration }) => t + duration),
  };
}

/** The last tasks count as running at the very end, so that the chip is never shown empty there. */
export function runsAt({ t, duration }: PlacedTask, instant: number, end: number): boolean {
  return t <= instant && (instant < t + duration || t + duration >= end);
}

/** The chip at one instant. */
export function drawSlice(
  placed: PlacedTask[],
  fills: Colour[],
  device: Size | undefined,
  instant: number,
): Drawing {
  const extent = extentOf(placed);
  const { width, height } = device ?? extent;
  const chip = { kind: 'box', x: 0, y: 0, w: width, h: height } as const;
  const running = placed.flatMap((task, item): Mark[] => {
    const { x, y, w, h, name } = task;
    return runsAt(task, instant, extent.time)
      ? [{ kind: 'box', x, y, w, h, item, label: name, fill: fills[item], stroke: ON_FILL, width: 0.6 }]
      : [];
  });
  return {
    bounds: { ...chip, w: Math.max(width, extent.width), h: Math.max(height, extent.height) },
    marks: [{ ...chip, fill: 'wash' }, ...running, { ...chip, stroke: 'ink', dashed: !device }],
  };
}

/** An arrow joins two tasks where their footprints are nearest, so it stands upright if one lies over the other. */
export function arrowEnds(from: PlacedTask, to: PlacedTask): (Point & { t: number })[] {
  const x = (Math.max(from.x, to.x) + Math.min(from.x + from.w, to.x + to.w)) / 2;
  const y = (Math.max(from.y, to.y) + Math.min(from.y + from.h, to.y + to.h)) / 2;
  return [from, to].map((task) => ({
    x: clamp(x, task.x, task.x + task.w),
    y: clamp(y, task.y, task.y + task.h),
    t: task.t + (task === from ? 0.6 : 0.4) * task.duration,
  }));
}
