/** Changes to a design's block list. Each returns a new design. */
import { totalArea, type Block, type Design, type Net } from '../../engine/floorplan/design';
import { isQuarterTurn, type Size } from '../../engine/geometry';

export function changeBlock(design: Design, index: number, changes: Partial<Block>): Design {
  const block = { ...design.blocks[index], ...changes };
  const { placement, soft, width, height } = block;
  if (placement && soft && changes.soft) {
    const stretch = Math.sqrt(soft.area / (placement.w * placement.h));
    block.placement = { ...placement, w: placement.w * stretch, h: placement.h * stretch };
  } else if (placement && !soft) {
    const [w, h] = isQuarterTurn(placement.orientation) ? [height, width] : [width, height];
    block.placement = { ...placement, w, h };
  }
  return { ...design, blocks: design.blocks.with(index, block) };
}

/** Its mirror image, if it has one, is free from then on. */
export function removeBlock(design: Design, index: number): Design {
  const changed = withOrder(design, [...design.blocks.keys()].toSpliced(index, 1));
  return { ...changed, nets: changed.nets.filter(({ pins, pads }) => pins.length + pads.length > 1) };
}

/** Exchanges the places of two blocks in the list. */
export function exchangeBlocks(design: Design, a: number, b: number): Design {
  return withOrder(design, [...design.blocks.keys()].with(a, b).with(b, a));
}

/** Keeps the blocks of `order`, and renumbers whatever refers to them. */
function withOrder(design: Design, order: number[]): Design {
  const moved = design.blocks.map(() => -1);
  order.forEach((block, index) => (moved[block] = index));
  const symmetry = design.symmetry
    ?.map((group) => ({
      ...group,
      pairs: group.pairs
        .map(([a, b]): [number, number] => [moved[a], moved[b]])
        .filter((pair) => !pair.includes(-1)),
      selves: group.selves.map((block) => moved[block]).filter((block) => block >= 0),
    }))
    .filter(({ pairs, selves }) => pairs.length + selves.length > 0);
  return {
    ...design,
    blocks: order.map((block) => design.blocks[block]),
    nets: design.nets.map((net) => ({
      ...net,
      pins: net.pins.map((pin) => ({ ...pin, block: moved[pin.block] })).filter(({ block }) => block >= 0),
    })),
    ...(symmetry && { symmetry }),
  };
}

const FIRST_SIDE = 4;

/** Without a size, it is a square of about the mean one. */
export function addBlock(design: Design, size?: Size): Design {
  const { blocks, pads } = design;
  const side =
    blocks.length > 0 ? Number(Math.sqrt(totalArea(design) / blocks.length).toPrecision(2)) : FIRST_SIDE;
  const name = freeName('block', blocks.length + 1, [...blocks, ...pads]);
  const block = { name, width: side, height: side, ...size, rotatable: true, fixed: false };
  return { ...design, blocks: [...blocks, block] };
}

/** Whether the net joins these two blocks and nothing else. */
export function joinsPair({ pins, pads }: Net, one: number, other: number): boolean {
  return (
    pins.length === 2 &&
    pads.length === 0 &&
    [one, other].every((end) => pins.some(({ block }) => block === end))
  );
}

/** Removes a net that joins just these two blocks, or adds one if there is none. */
export function toggleNet(design: Design, one: number, other: number): Design {
  const { nets } = design;
  const known = nets.findLastIndex((net) => joinsPair(net, one, other));
  if (known >= 0) return { ...design, nets: nets.toSpliced(known, 1) };
  const pins = [one, other].map((block) => ({ block, dx: 0, dy: 0 }));
  return { ...design, nets: [...nets, { name: freeName('net', nets.length + 1, nets), pins, pads: [] }] };
}

function freeName(stem: string, from: number, others: { name: string }[]): string {
  const taken = new Set(others.map(({ name }) => name));
  let number = from;
  while (taken.has(stem + number)) number++;
  return stem + number;
}
