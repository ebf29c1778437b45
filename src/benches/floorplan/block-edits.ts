/** Changes to a design's block list. Each returns a new design. */
import { totalArea, type Block, type Design } from '../../engine/floorplan/design';
import { isQuarterTurn } from '../../engine/geometry';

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

/** Adds a square of about the mean size. */
export function addBlock(design: Design): Design {
  const taken = new Set([...design.blocks, ...design.pads].map(({ name }) => name));
  let number = design.blocks.length + 1;
  while (taken.has(`block${number}`)) number++;
  const side = Number(Math.sqrt(totalArea(design) / design.blocks.length).toPrecision(2));
  const block = { name: `block${number}`, width: side, height: side, rotatable: true, fixed: false };
  return { ...design, blocks: [...design.blocks, block] };
}
