import type { Design, PlacedBlock } from '../../engine/floorplan/design';
import { formatName, joinLines } from '../lines';

/** A HotSpot floorplan, in the design's own units. */
export function writeFlp(design: Design, plan: PlacedBlock[]): string {
  return joinLines([
    `# Floorplan of ${formatName(design.name)}. HotSpot takes lengths as metres.`,
    '# name\twidth\theight\tleft-x\tbottom-y',
    ...plan.map(({ name, x, y, w, h }) => [formatName(name), w, h, x, y].join('\t')),
  ]);
}
