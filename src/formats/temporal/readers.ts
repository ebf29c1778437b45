/** Tasks in Kiln's own forms: JSON and a table. */
import * as z from 'zod/mini';
import type { Report } from '../diagnostic';
import { readEach } from '../fault';
import { readJson } from '../json';
import { listedNames } from '../names';
import type { SourceFile } from '../source';
import { readTable } from '../table/read-table';
import { convertLength, metresOf } from '../table/units';
import type { TaskDraft } from './draft';
import { TASK_TABLE } from './formats';

const positive = z.number().check(z.positive());
const name = z.union([z.string().check(z.minLength(1)), z.number()], 'a name');
const TASKS = z.object({
  tasks: z.array(
    z.object({
      name,
      w: positive,
      h: positive,
      duration: positive,
      rotatable: z._default(z.boolean(), true),
      operation: z.optional(z.string()),
    }),
  ),
  precedence: z._default(z.array(z.tuple([name, name, z.optional(z.number().check(z.gte(0)))])), []),
  nets: z.optional(z.array(z.array(name))),
  device: z.nullish(z.object({ width: positive, height: positive })),
});
const EXAMPLE = '{"tasks": [{"name": "a", "w": 16, "h": 16, "duration": 2}], "precedence": [["a", "b"]]}';

export function readTaskJson(file: SourceFile, report: Report): TaskDraft {
  const { value, placeOf } = readJson(file, TASKS, EXAMPLE, report);
  const token = (text: string | number, ...path: (string | number)[]) => ({
    text: String(text),
    place: placeOf(...path),
  });
  return {
    tasks: value.tasks.map((task, at) => ({
      ...task,
      name: String(task.name),
      place: placeOf('tasks', at, 'name'),
    })),
    precedence: value.precedence.map(([from, to, columns], at) => ({
      from: token(from, 'precedence', at, 0),
      to: token(to, 'precedence', at, 1),
      columns,
    })),
    nets: value.nets?.map((net, at) => net.map((task, pin) => token(task, 'nets', at, pin))),
    device: value.device ?? undefined,
  };
}

export function readTaskCsv(file: SourceFile, report: Report): TaskDraft {
  const { rows, columns } = readTable(file, TASK_TABLE, report);
  // Sides are mostly counted in a device's columns and rows, which are no lengths and need not agree.
  const [across, up] = (['width', 'height'] as const).map((key) => metresOf(columns.get(key)?.unit ?? ''));
  const asWidth = (height: number) => (across && up ? convertLength(height, up, across) : height);
  const names = new Set(rows.map((row) => row.cell('name').text.trim()));
  const draft: TaskDraft = { tasks: [], precedence: [] };
  readEach(rows, report, (row) => {
    const { text, place } = row.text('name');
    const sizes = {
      w: row.positive('width'),
      h: asWidth(row.positive('height')),
      duration: row.positive('duration'),
    };
    const operation = row.cell('operation').text.trim() || undefined;
    draft.tasks.push({
      name: text.trim(),
      place,
      ...sizes,
      rotatable: row.flag('rotatable') ?? true,
      operation,
    });
    const after = row.cell('after');
    for (const from of listedNames(after.text, names))
      draft.precedence.push({ from: { ...after, text: from }, to: { text: text.trim(), place } });
  });
  return draft;
}
