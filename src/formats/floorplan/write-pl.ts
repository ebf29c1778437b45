import { fixedNames, type Design, type PlacedBlock } from '../../engine/floorplan/design';
import { formatName, joinLines } from '../lines';

/** A Bookshelf placement of the plan's blocks and the design's pads. DIMS is the size after rotation. */
export function writePl(design: Design, plan: PlacedBlock[]): string {
  const fixed = fixedNames(design);
  const blocks = plan.map(({ name, x, y, w, h, orientation }) => {
    const line = `${formatName(name)}\t${x}\t${y}\tDIMS = (${w}, ${h})\t: ${orientation}`;
    return fixed.has(name) ? `${line} /FIXED` : line;
  });
  const pads = design.pads.map(({ name, x, y }) => `${formatName(name)}\t${x}\t${y}\t: N`);
  return joinLines(['UCLA pl 1.0', '', ...blocks, ...pads]);
}
