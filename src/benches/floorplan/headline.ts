import type { Headline } from '../../app/bench';
import { DEAD_SPACE } from '../../app/controls/gauges';
import { formatLength } from '../../formats/lengths';
import { formatNumber } from '../../formats/numbers';
import type { FloorplanModel, FloorplanResult } from '../../jobs/floorplan/spec';

/** What the search goes for. Without nets, a mix comes down to area. */
export function headline({ areaShare, alpha, design }: FloorplanModel): Headline<FloorplanResult> {
  if (alpha !== undefined) return { label: 'Cost', of: ({ cost = NaN }) => cost, format: formatNumber };
  const isMix = areaShare > 0 && areaShare < 1;
  if (areaShare === 1 || (isMix && design.nets.length === 0)) return DEAD_SPACE.headline;
  const label = design.nets.some(({ weight }) => weight !== undefined) ? 'Weighted wirelength' : 'Wirelength';
  return {
    label,
    of: ({ hpwl, weightedHpwl = hpwl }) => weightedHpwl,
    format: (length) => formatLength(length, design.unit),
    mixedWith: isMix ? DEAD_SPACE.headline : undefined,
  };
}
