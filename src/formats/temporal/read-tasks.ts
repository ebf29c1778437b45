import { findCycle } from '../../engine/graph/order';
import type { TaskGraph } from '../../engine/temporal/tasks';
import type { FormatId } from '../detect';
import type { Report } from '../diagnostic';
import { refuseFarPast } from '../limit';
import { nameLookup } from '../names';
import { onlyFile } from '../only-file';
import { extensionOf, stemOf, type Place, type SourceFile } from '../source';
import type { TaskDraft } from './draft';
import { TASK_LIMIT } from './formats';
import type { OperationSizes } from './operations';
import { readTaskDot } from './read-dot';
import { readTgff } from './read-tgff';
import { readTaskCsv, readTaskJson } from './readers';

export interface TaskInput {
  graph: TaskGraph;
  places: Place[];
  /** Sizes come from the table of operations. */
  isDataFlow: boolean;
  /** The tasks of a precedence cycle, which is reported as an error. */
  cycle: number[];
}

/** `tgffTable` names the table of durations in a TGFF file. */
export function readTasks(
  files: SourceFile[],
  sizes: OperationSizes,
  report: Report,
  tgffTable?: string,
): TaskInput {
  const guess = ({ name, text }: SourceFile) => {
    if (extensionOf(name) === 'tgffopt')
      report.fail(
        { file: name },
        'These are options for the program TGFF.',
        'Open the .tgff file that it writes.',
      );
    return /^\s*[{[]/.test(text) ? 'task-json' : 'task-csv';
  };
  const file = onlyFile(files, ['task-json', 'task-csv', 'dot', 'tgff'], guess, 'list of tasks', report);
  const isDataFlow = file.format === 'dot';
  if (tgffTable && file.format !== 'tgff')
    report.warn({ option: 'tgffTable' }, 'The input is no TGFF file, so no table is chosen.');
  const draft = readDraft(file, sizes, tgffTable, report);
  report.stopIfFailed();
  if (draft.tasks.length === 0 || draft.tasks.length > TASK_LIMIT.most) {
    report.fail({ file: file.name }, `Found ${draft.tasks.length} tasks; expected 1 to ${TASK_LIMIT.most}.`);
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

function readDraft(
  file: SourceFile & { format: FormatId },
  sizes: OperationSizes,
  tgffTable: string | undefined,
  report: Report,
): TaskDraft {
  if (file.format === 'dot') return readTaskDot(file, sizes, report);
  if (file.format === 'task-csv') return readTaskCsv(file, report);
  refuseFarPast(file, TASK_LIMIT, report, /"duration"\s*:|\bTASK\s/gi);
  return file.format === 'tgff' ? readTgff(file, sizes, tgffTable, report) : readTaskJson(file, report);
}
