/** Completes what a file says about a block's position from the block's own shape. */
import { blockArea, type Block } from '../../engine/floorplan/design';
import type { Placement, Size } from '../../engine/geometry';
import type { Report } from '../diagnostic';
import { convertLength, unitName } from '../table/units';
import { turnedSize, type Contents, type PositionEntry } from './contents';

/** Other programs print about six digits. */
const TOLERANCE = 1e-5;

/** The positions of a file in the unit `to`, that of the block list. With either unit unknown, the numbers stay. */
export function positionsIn(
  to: number | undefined,
  { positions, unit: from }: Contents,
  report: Report,
): PositionEntry[] {
  // A position with a size shows by itself whether the units agree.
  if (from && !to && positions.length > 0 && !positions[0].size) {
    const message = `These positions are in ${unitName(from)}, but the block list states no unit. It is taken to be in ${unitName(from)} too.`;
    report.warn(positions[0].name.place, message, 'If it is not, state its unit.');
  }
  if (!from || !to || from === to) return positions;
  const convert = (length: number) => convertLength(length, from, to);
  return positions.map(({ x, y, size, ...rest }) => ({
    ...rest,
    x: convert(x),
    y: convert(y),
    size: size && { width: convert(size.width), height: convert(size.height) },
  }));
}

/** With no orientation given, a block counts as turned if its size comes nearer to an allowed one that way. */
export function placementOf(block: Block, { x, y, size, orientation: given }: PositionEntry): Placement {
  const fitsTurned = size && misfit(block, turnedSize(size, 'E')) + 1e-12 < misfit(block, size);
  const orientation = given ?? (fitsTurned ? 'E' : 'N');
  const { width, height } = size ?? turnedSize(block, orientation);
  return { x, y, w: width, h: height, orientation };
}

/** On whole numbers, a soft block may cover more than its area. */
export function fitsBlock(block: Block, { w, h, orientation }: Placement, integer = false): boolean {
  const excess = Math.log((w * h) / blockArea(block));
  const hasArea = excess >= -2 * TOLERANCE && (excess <= 2 * TOLERANCE || (integer && !!block.soft));
  return hasArea && misfit(block, turnedSize({ width: w, height: h }, orientation)) <= 2 * TOLERANCE;
}

/** How far the aspect is from an allowed one, as a logarithm. */
function misfit(block: Block, { width, height }: Size): number {
  const own = block.height / block.width;
  const { minAspect = own, maxAspect = own } = block.soft ?? {};
  return Math.log(Math.max(1, (minAspect * width) / height, height / width / maxAspect));
}
