import { findCycle } from '../../engine/graph/order';
import type { TaskGraph } from '../../engine/temporal/tasks';
import type { Report } from '../diagnostic';
import { nameLookup } from '../names';
import { onlyFile } from '../only-file';
import { stemOf, type Place, type SourceFile } from '../source';
import type { OperationSizes } from './operations';
import { readTaskCsv, readTaskDot, readTaskJson } from './readers';

export const MAX_TASKS = 5000;

export interface TaskInput {
  graph: TaskGraph;
  places: Place[];
  /** Sizes come from the table of operations. */
  isDataFlow: boolean;
  /** The tasks of a precedence cycle, which is reported as an error. */
  cycle: number[];
}

export function readTasks(files: SourceFile[], sizes: OperationSizes, report: Report): TaskInput {
  const guess = ({ text }: SourceFile) => (/^\s*[{[]/.test(text) ? 'task-json' : 'task-csv');
  const file = onlyFile(files, ['task-json', 'task-csv', 'dot'], guess, 'list of tasks', report);
  const isDataFlow = file.format === 'dot';
  const draft = isDataFlow
    ? readTaskDot(file, sizes, report)
    : (file.format === 'task-json' ? readTaskJson : readTaskCsv)(file, report);
  report.stopIfFailed();
  if (draft.tasks.length === 0 || draft.tasks.length > MAX_TASKS) {
    report.fail({ file: file.name }, `Found ${draft.tasks.length} tasks; expected 1 to ${MAX_TASKS}.`);
  }
  const taskNamed = nameLookup(draft.tasks, 'task', report);
  const precedence = draft.precedence.map(({ from, to, columns }) => ({
    from: taskNamed(from),
    to: taskNamed(to),
    columns,
  }));
  const nets =
    draft.nets?.map((net) => net.map(taskNamed)).filter((net) => net.length > 1) ??
    precedence.map(({ from, to }) => [from, to]);
  report.stopIfFailed();

  const cycle = findCycle(draft.tasks.length, precedence);
  if (cycle.length > 0) {
    const closing = precedence.findIndex(({ from, to }) => from === cycle.at(-1) && to === cycle[0]);
    const names = [...cycle, cycle[0]].map((task) => draft.tasks[task].name);
    report.error(
      draft.precedence[closing].from.place,
      `These tasks wait for each other: ${names.join(' → ')}.`,
      'Remove one of those precedences.',
    );
  }
  const tasks = draft.tasks.map(({ name, w, h, duration, rotatable, operation }) => ({
    name,
    w,
    h,
    duration,
    rotatable,
    operation,
  }));
  const graph = { name: stemOf(file.name), tasks, precedence, nets, device: draft.device };
  return { graph, places: draft.tasks.map(({ place }) => place), isDataFlow, cycle };
}
