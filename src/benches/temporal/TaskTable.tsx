import { usePicking, useWorkspace } from '../../app/workspace/context';
import { cellNumber, numberEditor, rewriteFiles } from '../../app/workspace/table-edits';
import type { Task } from '../../engine/temporal/tasks';
import {
  formatOperationSizes,
  parseOperationSizes,
  sizeOf,
  type OperationSize,
} from '../../formats/temporal/operations';
import { writeTaskJson } from '../../formats/temporal/writers';
import type { TemporalModel } from '../../jobs/temporal/spec';
import { DataTable, type Column } from '../../views/DataTable';

const SIZES = { w: 'Width', h: 'Height', duration: 'Duration' } as const;

function sizeColumns(
  change: (row: number, changes: Partial<OperationSize>) => void,
): Column<OperationSize>[] {
  return (Object.keys(SIZES) as (keyof OperationSize)[]).map((key) => ({
    title: SIZES[key],
    value: (row) => cellNumber(row[key]),
    edit: numberEditor((row, value) => change(row, { [key]: value })),
  }));
}

/** The tasks; for a data-flow graph, its operations. */
export function TaskTable({ model }: { model: TemporalModel }) {
  const workspace = useWorkspace();
  const picking = usePicking();
  const { graph } = model;
  if (model.isDataFlow) return <OperationTable model={model} />;
  const change = (row: number, changes: Partial<Task>) =>
    rewriteFiles(workspace, [
      {
        name: `${graph.name}.json`,
        text: writeTaskJson({ ...graph, tasks: graph.tasks.with(row, { ...graph.tasks[row], ...changes }) }),
      },
    ]);
  const columns: Column<Task>[] = [
    { title: 'Task', weight: 1.5, value: ({ name }) => name, edit: (row, name) => change(row, { name }) },
    ...sizeColumns(change),
  ];
  return <DataTable label="Tasks" rows={graph.tasks} columns={columns} picking={picking} />;
}

function OperationTable({ model: { graph } }: { model: TemporalModel }) {
  const workspace = useWorkspace();
  const sizes =
    parseOperationSizes(String(workspace.state.work.options.operations ?? '')) ??
    new Map<string, OperationSize>();
  const names = [...new Set(graph.tasks.map(({ operation = '' }) => operation))];
  const rows = names.map((name) => ({ name, ...sizeOf(name, sizes) }));
  const change = (row: number, changes: Partial<OperationSize>) => {
    workspace.checkpoint();
    workspace.setOptions({
      operations: formatOperationSizes(new Map(sizes).set(names[row], { ...rows[row], ...changes })),
    });
    workspace.inspectNow();
  };
  return (
    <DataTable<(typeof rows)[number]>
      label="Operations"
      rows={rows}
      columns={[{ title: 'Operation', weight: 1.5, value: ({ name }) => name }, ...sizeColumns(change)]}
    />
  );
}
