import { notify } from '../../app/notices';
import { useWorkspace } from '../../app/workspace/context';
import { cellNumber } from '../../app/workspace/table-edits';
import type { Rect } from '../../engine/geometry';
import { fromShown, MICRONS, shownPerUnit } from '../../formats/lengths';
import type { MacroConstraints } from '../../formats/macro/constraints';
import type { ConstrainedInput } from '../../formats/macro/read';
import { DataTable, type Column } from '../../views/DataTable';
import { saveConstraints } from './edits';

type Kind = keyof MacroConstraints;
type Entry = Partial<Rect> & { kind: Kind; at: number; name?: string; macros?: string[] };

const KINDS: Record<Kind, string> = {
  blockages: 'Blockage',
  regions: 'Region',
  clusters: 'Cluster',
  pinned: 'Pinned',
};

export function ConstraintTable({ model: { constraints, design } }: { model: ConstrainedInput }) {
  const workspace = useWorkspace();
  const rows = (Object.keys(KINDS) as Kind[]).flatMap((kind) =>
    constraints[kind].map((entry, at): Entry => ({ ...entry, kind, at })),
  );
  const replace = (row: number, ...entries: object[]) => {
    const { kind, at } = rows[row];
    saveConstraints(workspace, (now) => ({ [kind]: (now[kind] as object[]).toSpliced(at, 1, ...entries) }));
  };
  const scale = shownPerUnit(design.unit);
  const length = (key: keyof Rect): Column<Entry> => ({
    title: key,
    unit: design.unit === undefined ? undefined : MICRONS,
    value: (entry) => (entry[key] === undefined ? undefined : cellNumber(entry[key] * scale)),
    edit(row, text) {
      const value = text.trim() === '' ? NaN : Number(text);
      if (Number.isFinite(value) && (value > 0 || key === 'x' || key === 'y'))
        replace(row, { ...constraints[rows[row].kind][rows[row].at], [key]: fromShown(value, scale) });
      else notify(`“${text}” cannot be the ${key} of row ${row + 1}.`);
    },
  });
  const { x, y, w, h } = design.core;
  const middle = { x: x + 0.4 * w, y: y + 0.4 * h, w: w / 5, h: h / 5 };
  return (
    <>
      <DataTable<Entry>
        label="Constraints"
        rows={rows}
        columns={[
          {
            title: 'What',
            weight: 2,
            value: ({ kind, name, macros }) => `${KINDS[kind]} ${macros?.join(', ') ?? name ?? ''}`,
          },
          ...(['x', 'y', 'w', 'h'] as const).map(length),
        ]}
        onRemove={(row) => replace(row)}
      />
      <div className="padded">
        <button
          type="button"
          onClick={() =>
            saveConstraints(workspace, ({ blockages }) => ({ blockages: [...blockages, middle] }))
          }
        >
          Add a blockage
        </button>
      </div>
    </>
  );
}
