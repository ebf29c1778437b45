import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { usePicking, useWorkspace, useWorkspaceState } from '../../app/workspace/context';
import { cellNumber, numberEditor, rewriteFiles } from '../../app/workspace/table-edits';
import type { Block, Design } from '../../engine/floorplan/design';
import { detectFormat } from '../../formats/detect';
import { writeDesign } from '../../formats/floorplan/write-design';
import { fromShown, MICRONS, shownPerUnit } from '../../formats/lengths';
import type { SourceFile } from '../../formats/source';
import { DataTable, type Column } from '../../views/DataTable';
import { IconButton } from '../../views/IconButton';
import { addBlock, changeBlock, removeBlock } from './block-edits';
import { mayName } from './may-name';

type Save = (changed: Design) => void;

interface Props {
  model: { design: Design };
  /** Another bench's columns, in place of the sizes, and its own buttons. */
  ownColumns?: (save: Save) => Column<Block>[];
  moreTools?: (save: Save) => ReactNode;
  /** In place of writing the design's files, which cannot be without blocks. */
  onSave?: Save;
  /** Brings the other files, which may name blocks, in step with a changed design. */
  follow?: (others: SourceFile[], changed: Design) => SourceFile[];
}

export function BlockTable({ model: { design }, ownColumns, moreTools, onSave, follow }: Props) {
  const workspace = useWorkspace();
  const picking = usePicking();
  const files = useWorkspaceState((state) => state.work.files);
  const isTable = files.some((file) => detectFormat(file)?.id === 'csv');

  const others = files.filter((file) => detectFormat(file)?.family !== 'floorplan');
  const save = (changed: Design) =>
    onSave
      ? onSave(changed)
      : rewriteFiles(workspace, [...writeDesign(changed), ...(follow?.(others, changed) ?? others)]);
  /** A column of lengths, or with `power` 2 of areas. */
  const sized = (
    read: (block: Block) => number | undefined,
    change: (block: Block, value: number) => Partial<Block>,
    power = 1,
  ): Omit<Column<Block>, 'title'> => {
    const scale = shownPerUnit(design.unit) ** power;
    return {
      unit: design.unit === undefined ? undefined : MICRONS + (power === 2 ? '²' : ''),
      value: (block) => {
        const value = read(block);
        return value === undefined ? undefined : cellNumber(value * scale);
      },
      edit: numberEditor((index, value) =>
        save(changeBlock(design, index, change(design.blocks[index], fromShown(value, scale)))),
      ),
    };
  };
  const rename = (index: number, text: string) => {
    const name = text.trim();
    if (mayName(design, name)) save(changeBlock(design, index, { name }));
  };

  const hardColumns: Column<Block>[] = [
    {
      title: 'Width',
      ...sized(
        ({ soft, width }) => (soft ? undefined : width),
        (_, width) => ({ width }),
      ),
    },
    {
      title: 'Height',
      ...sized(
        ({ soft, height }) => (soft ? undefined : height),
        (_, height) => ({ height }),
      ),
    },
  ];
  const softColumn: Column<Block> = {
    title: 'Soft area',
    weight: 1.2,
    ...sized(
      ({ soft }) => soft?.area,
      ({ soft }, area) => ({ soft: soft && { ...soft, area } }),
      2,
    ),
  };
  const sizeColumns = [
    ...(design.blocks.some(({ soft }) => !soft) ? hardColumns : []),
    ...(design.blocks.some(({ soft }) => soft) ? [softColumn] : []),
  ];
  const columns: Column<Block>[] = [
    { title: 'Name', weight: 1.7, value: (block) => block.name, edit: rename },
    ...(ownColumns?.(save) ?? sizeColumns),
    {
      title: 'Turns',
      weight: 0.85,
      value: (block) => block.rotatable,
      edit: (index, text) => save(changeBlock(design, index, { rotatable: text === 'true' })),
    },
  ];

  return (
    <>
      <DataTable
        label="Blocks"
        rows={design.blocks}
        columns={columns}
        picking={picking}
        onRemove={
          onSave || design.blocks.length > 1 ? (index) => save(removeBlock(design, index)) : undefined
        }
      />
      <div className="buttons padded">
        <IconButton label="Add a block" Icon={Plus} worded onClick={() => save(addBlock(design))} />
        {moreTools?.(save)}
        {!isTable && files.length > 0 && (
          <span className="help">An edit here rewrites the files as CSV. Undo brings them back.</span>
        )}
      </div>
    </>
  );
}
