import type { Design } from '../../engine/floorplan/design';
import type { SourceFile } from '../../formats/source';
import type { ThroughputModel } from '../../jobs/throughput/spec';
import { BlockTable } from '../floorplan/BlockTable';
import { withChannels, withoutBlock } from './channel-edits';

/** Channels follow a block that is renamed, and go with one that is removed. */
export function SystemBlockTable({ model }: { model: ThroughputModel }) {
  const { design, system, derived } = model;
  function follow(others: SourceFile[], changed: Design): SourceFile[] {
    const first = design.blocks.findIndex(({ name }, block) => name !== changed.blocks.at(block)?.name);
    if (derived || first < 0) return others;
    return withChannels(
      others,
      changed,
      changed.blocks.length < design.blocks.length ? withoutBlock(system, first) : system,
    );
  }
  return <BlockTable model={model} follow={follow} />;
}
