import { notify } from '../../app/notices';
import { useWorkspace } from '../../app/workspace/context';
import { cellNumber, numberEditor } from '../../app/workspace/table-edits';
import type { Bus } from '../../engine/bus/buses';
import { listedNames } from '../../formats/names';
import type { BusModel } from '../../jobs/bus/spec';
import { DataTable, type Column } from '../../views/DataTable';
import { saveBuses } from './bus-edits';
import { MakeBus } from './MakeBus';

export function BusTable({ model }: { model: BusModel }) {
  const workspace = useWorkspace();
  const { design, buses } = model;
  const names = design.blocks.map(({ name }) => name);
  const change = (row: number, changes: Partial<Bus>) =>
    saveBuses(workspace, model, buses.with(row, { ...buses[row], ...changes }));

  const rename = (row: number, text: string) => {
    const name = text.trim();
    if (name && !buses.some((other) => other.name === name)) change(row, { name });
    else notify(`A bus needs a name of its own, and “${name}” is not one.`);
  };
  const reroute = (row: number, text: string) => {
    const listed = [...new Set(listedNames(text, new Set(names)))];
    const unknown = listed.find((name) => !names.includes(name));
    if (unknown !== undefined) notify(`There is no block named “${unknown}”.`);
    else if (listed.length < 2) notify('A bus needs at least two blocks.');
    else change(row, { blocks: listed.map((name) => names.indexOf(name)) });
  };
  const columns: Column<Bus>[] = [
    { title: 'Bus', weight: 1.3, value: ({ name }) => name, edit: rename },
    {
      title: 'Width',
      value: ({ width }) => cellNumber(width),
      edit: numberEditor((row, width) => change(row, { width })),
    },
    {
      title: 'Blocks',
      weight: 2.6,
      value: ({ blocks }) => blocks.map((block) => names[block]).join(', '),
      edit: reroute,
    },
  ];
  return (
    <>
      <DataTable
        label="Buses"
        rows={buses}
        columns={columns}
        onRemove={(row) => saveBuses(workspace, model, buses.toSpliced(row, 1))}
      />
      <div className="padded">
        <MakeBus />
      </div>
    </>
  );
}
