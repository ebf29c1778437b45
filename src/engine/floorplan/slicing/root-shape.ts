import type { Design } from '../design';
import type { Instance } from '../instance';
import type { Corners } from './corners';

/** What is minimised: `alpha`, or else `areaShare`, is 1 for area alone and 0 for wirelength alone. */
export interface Aim {
  design: Design;
  areaShare: number;
  alpha?: number;
}

export function areaShareOf({ design, areaShare, alpha = areaShare }: Aim): number {
  return design.nets.length === 0 ? 1 : alpha;
}

/**
 * Chooses among the corners of the whole plan's curve. One within the outline or limit beats every other, and else the
 * one that reaches least beyond. Then the objective decides, with the half perimeter standing in for wirelength,
 * which only placing every corner would tell.
 */
export function bestCorner(
  corners: Corners,
  from: number,
  to: number,
  instance: Instance,
  areaShare: number,
): number {
  const range = instance.rules.aspectRange;
  const perArea = areaShare / instance.area;
  const perLength = (1 - areaShare) / (2 * Math.sqrt(instance.area));
  let best = from;
  let leastExcess = Infinity;
  let leastScore = Infinity;
  for (let corner = from; corner < to; corner++) {
    const packedWidth = corners.width[corner];
    const packedHeight = corners.height[corner];
    // A plan outside the range of aspects will be stretched into it.
    const width = range ? Math.max(packedWidth, packedHeight / range.max) : packedWidth;
    const height = range ? Math.max(packedHeight, packedWidth * range.min) : packedHeight;
    const excess = instance.excess(width, height);
    if (excess > leastExcess) continue;
    const score =
      perArea * instance.chargedWidth(width) * instance.chargedHeight(height) + perLength * (width + height);
    if (excess === leastExcess && score >= leastScore) continue;
    best = corner;
    leastExcess = excess;
    leastScore = score;
  }
  return best;
}
