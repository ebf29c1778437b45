import type { Design, PlacedBlock } from '../../engine/floorplan/design';
import { formatLengths } from '../../formats/lengths';
import { formatNumber } from '../../formats/numbers';
import { Figures } from '../../views/Figures';

interface Props {
  design: Design;
  index: number;
  /** Left out if the plan lacks the block. */
  placed: PlacedBlock | undefined;
}

/** A block's place, and what the design asks of it. */
export default function BlockFigures({ design, index, placed }: Props) {
  const { soft, fixed, rotatable, width, height, edges, region } = design.blocks[index];
  const lengths = (between: string, ...values: number[]) => formatLengths(design.unit, values, between);
  const traits = [
    soft ? 'soft' : 'hard',
    fixed && 'pinned',
    !rotatable && !fixed && 'upright only',
    placed && placed.orientation !== 'N' && 'turned',
  ];
  const nets = design.nets.filter(({ pins }) => pins.some(({ block }) => block === index));
  const weight = nets.reduce((sum, net) => sum + (net.weight ?? 1), 0);
  const group = design.symmetry?.find(({ pairs, selves }) => [...pairs.flat(), ...selves].includes(index));
  const partner = group?.pairs.find((pair) => pair.includes(index))?.find((block) => block !== index);
  const values = {
    Corner: placed ? lengths(', ', placed.x, placed.y) : 'missing from the plan',
    Size: lengths(' × ', placed?.w ?? width, placed?.h ?? height),
    Kind: traits.filter(Boolean).join(', '),
    Aspect: soft && `${formatNumber(soft.minAspect)} to ${formatNumber(soft.maxAspect)}`,
    Edge: edges?.join(', '),
    'Region x': region && lengths(' to ', region.x, region.x + region.w),
    'Region y': region && lengths(' to ', region.y, region.y + region.h),
    Symmetry:
      group &&
      `${partner === undefined ? 'on the axis' : `mirrors ${design.blocks[partner].name}`} (${group.name})`,
    Nets: formatNumber(nets.length),
    'Net weight': nets.some((net) => net.weight !== undefined) && formatNumber(weight),
  };
  return (
    <Figures figures={Object.entries(values).flatMap(([label, value]) => (value ? { label, value } : []))} />
  );
}
