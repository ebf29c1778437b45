import type { Design } from '../../engine/floorplan/design';
import type { SourceFile } from '../../formats/source';
import type { BusModel } from '../../jobs/bus/spec';
import { BlockTable } from '../floorplan/BlockTable';
import { withBusFile } from './bus-edits';

/** The buses follow a block that is renamed or removed. One left with a single block goes too. */
export function BusBlockTable({ model }: { model: BusModel }) {
  const { blocks } = model.design;
  function follow(others: SourceFile[], changed: Design): SourceFile[] {
    if (blocks.every(({ name }, block) => changed.blocks[block]?.name === name)) return others;
    const removed = changed.blocks.length < blocks.length;
    const indexOf = (block: number) =>
      removed ? changed.blocks.findIndex(({ name }) => name === blocks[block].name) : block;
    const buses = model.buses.map((bus) => ({
      ...bus,
      blocks: bus.blocks.map(indexOf).filter((block) => block >= 0),
    }));
    return withBusFile(
      others,
      changed,
      buses.filter((bus) => bus.blocks.length > 1),
    );
  }
  return <BlockTable model={model} follow={follow} />;
}
