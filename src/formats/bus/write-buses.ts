import type { Bus } from '../../engine/bus/buses';
import type { Design } from '../../engine/floorplan/design';
import { writeJsonRows } from '../json-rows';

export function writeBuses(design: Design, buses: Bus[]): string {
  return writeJsonRows({
    buses: buses.map((bus) => ({ ...bus, blocks: bus.blocks.map((block) => design.blocks[block].name) })),
  });
}
