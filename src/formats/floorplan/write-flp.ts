import type { Design, PlacedBlock } from '../../engine/floorplan/design';
import { formatName, joinLines } from '../lines';
import { convertLength } from '../table/units';

/** A HotSpot floorplan, in metres. With no known unit, the numbers stay as they are. */
export function writeFlp({ name, unit }: Design, plan: PlacedBlock[]): string {
  const metres = (length: number) => (unit ? convertLength(length, unit, 1) : length);
  const units = unit
    ? ', in metres.'
    : '. The design states no unit, and HotSpot takes these lengths as metres.';
  return joinLines([
    `# Floorplan of ${formatName(name)}${units}`,
    '# name\twidth\theight\tleft-x\tbottom-y',
    ...plan.map((block) =>
      [formatName(block.name), ...[block.w, block.h, block.x, block.y].map(metres)].join('\t'),
    ),
  ]);
}
