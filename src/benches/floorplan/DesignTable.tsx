import { SquarePlus } from 'lucide-react';
import { isByHand } from '../../app/check/hand-trial';
import { NewDesign } from '../../app/frame/NewDesign';
import { useMoment, useWorkspace, useWorkspaceState } from '../../app/workspace/context';
import { byBlock } from '../../engine/floorplan/parking';
import type { FloorplanModel, FloorplanResult } from '../../jobs/floorplan/spec';
import { IconButton } from '../../views/IconButton';
import { BlockTable } from './BlockTable';
import { keepDesign } from './keep-design';

/** The Floorplan bench's blocks. While a plan is being made by hand, an edit here leaves the blocks where they are. */
export default function DesignTable({ model }: { model: FloorplanModel }) {
  const workspace = useWorkspace();
  const result = useMoment()?.result as FloorplanResult | undefined;
  const { sketching, inHand, empty } = useWorkspaceState(({ work, trial, modelFiles }) => ({
    sketching: work.view.sketch === true,
    inHand:
      (isByHand(trial) || work.view.sketch === true) &&
      work.files === trial?.setup.files &&
      work.files === modelFiles,
    empty: work.files.length === 0,
  }));
  const places =
    inHand && result?.blocks.length === model.design.blocks.length
      ? byBlock(model.design, result.blocks)
      : undefined;
  const blocks = model.design.blocks.map((block, index) =>
    places ? { ...block, placement: places[index] } : block,
  );
  return (
    <BlockTable
      model={{ design: { ...model.design, blocks } }}
      onSave={places || empty ? (changed) => keepDesign(workspace, changed) : undefined}
      moreTools={() => (
        <>
          <IconButton
            label={sketching && !empty ? 'Hide the drawing tools' : 'Draw and join'}
            Icon={SquarePlus}
            worded
            disabled={empty}
            onClick={() => workspace.setView({ sketch: !sketching })}
          />
          <NewDesign />
        </>
      )}
    />
  );
}
