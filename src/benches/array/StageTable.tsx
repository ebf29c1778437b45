import { ArrowDown, ArrowUp } from 'lucide-react';
import { useWorkspace, useWorkspaceState } from '../../app/workspace/context';
import { cellNumber, numberEditor } from '../../app/workspace/table-edits';
import type { Block, Design } from '../../engine/floorplan/design';
import type { FloorplanModel } from '../../jobs/floorplan/spec';
import type { Column } from '../../views/DataTable';
import { IconButton } from '../../views/IconButton';
import { changeBlock, exchangeBlocks } from '../floorplan/block-edits';
import { BlockTable } from '../floorplan/BlockTable';

const LIMITS = [
  ['minAspect', 'Min h/w'],
  ['maxAspect', 'Max h/w'],
] as const;
const SHIFTS = [
  { label: 'Move the stage earlier', Icon: ArrowUp, step: -1 },
  { label: 'Move the stage later', Icon: ArrowDown, step: 1 },
];

export function StageTable({ model }: { model: FloorplanModel }) {
  const workspace = useWorkspace();
  const stage = useWorkspaceState(({ selected }) => selected.at(-1)) ?? NaN;
  const { design } = model;
  return (
    <BlockTable
      model={model}
      moreTools={(save) =>
        SHIFTS.map(({ step, ...look }) => (
          <IconButton
            key={step}
            {...look}
            disabled={!(stage in design.blocks && stage + step in design.blocks)}
            onClick={() => {
              save(exchangeBlocks(design, stage, stage + step));
              workspace.select(stage + step);
            }}
          />
        ))
      }
    />
  );
}

export function LimitTable({ model }: { model: FloorplanModel }) {
  return (
    <>
      <BlockTable model={model} ownColumns={(save) => limitColumns(model.design, save)} />
      <p className="help padded">For soft stages, before turning. An empty cell takes the paper’s limit.</p>
    </>
  );
}

function limitColumns(design: Design, save: (changed: Design) => void): Column<Block>[] {
  return LIMITS.map(([limit, title]) => {
    const set = (stage: number, value?: number) => {
      const { soft, unstated = { minAspect: false, maxAspect: false } } = design.blocks[stage];
      save(
        changeBlock(design, stage, {
          soft: soft && { ...soft, [limit]: value ?? soft[limit] },
          unstated: { ...unstated, [limit]: value === undefined },
        }),
      );
    };
    return {
      title,
      weight: 1.3,
      value: ({ soft, unstated }) => soft && (unstated?.[limit] ? '' : cellNumber(soft[limit])),
      edit: (stage, text) => (text.trim() === '' ? set(stage) : numberEditor(set)(stage, text)),
    };
  });
}
