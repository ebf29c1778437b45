import { expect, test } from 'vitest';
import { upperEdge } from '../../drawing/floorplan/b-star-tree';
import type { Design } from '../../engine/floorplan/design';
import { swapBlocks } from '../../engine/floorplan/hand-edits';
import { addBlock, exchangeBlocks, removeBlock, toggleNet } from './block-edits';

const plan = [
  { name: 'a', x: 0, y: 0, w: 4, h: 2, orientation: 'N' as const },
  { name: 'b', x: 4, y: 0, w: 1, h: 3, orientation: 'N' as const },
  { name: 'c', x: 0, y: 2, w: 2, h: 2, orientation: 'N' as const },
];
const netOver = (...blocks) => ({
  name: 'n',
  pins: blocks.map((block) => ({ block, dx: 0, dy: 0 })),
  pads: [],
});
const design = {
  name: 'three',
  blocks: plan.map(({ name, w, h }) => ({ name, width: w, height: h, rotatable: true, fixed: false })),
  pads: [],
  nets: [netOver(0, 1), netOver(0, 1, 2)],
};
const rules = { pads: 'fixed', pins: 'centre', rotation: true } as const;

test('a swap exchanges two nodes of the tree and packs it again', () => {
  expect(swapBlocks(design, rules, plan, 0, 1).map(({ x, y }) => [x, y].join())).toEqual([
    '1,0',
    '0,0',
    '0,3',
  ]);
});

test('the contour is the top of the blocks', () => {
  expect(upperEdge(plan, 6).map(({ x, y }) => [x, y].join())).toEqual([
    '0,4',
    '2,4',
    '2,2',
    '4,2',
    '4,3',
    '5,3',
    '5,0',
    '6,0',
  ]);
});

test('removing a block renumbers the pins, and drops the nets that join nothing any more', () => {
  expect(removeBlock(design, 1).nets).toEqual([netOver(0, 1)]);
});

const mirrored = {
  ...design,
  nets: [
    { ...netOver(0, 1), weight: 2 },
    { ...netOver(1, 2), weight: 5 },
  ],
  symmetry: [{ name: 'g', pairs: [[0, 2]] as [number, number][], selves: [1] }],
};
/** By name, which an edit does not change. */
const demands = ({ blocks, nets, symmetry = [] }: Design) => ({
  nets: nets.map(({ pins, weight }) => `${pins.map(({ block }) => blocks[block].name).join('')} ${weight}`),
  pairs: symmetry.flatMap(({ pairs }) =>
    pairs.map((pair) => pair.map((block) => blocks[block].name).join('')),
  ),
  selves: symmetry.flatMap(({ selves }) => selves.map((block) => blocks[block].name)),
});

test('exchanging and adding blocks keep the same blocks in each net and symmetry group', () => {
  const before = { nets: ['ab 2', 'bc 5'], pairs: ['ac'], selves: ['b'] };
  const exchanged = exchangeBlocks(mirrored, 0, 1);
  expect(exchanged.blocks.map(({ name }) => name)).toEqual(['b', 'a', 'c']);
  for (const edited of [exchanged, addBlock(mirrored)]) expect(demands(edited)).toEqual(before);
});

test('removing a block frees its mirror image, and an empty group goes', () => {
  const withoutA = removeBlock(mirrored, 0);
  expect(demands(withoutA)).toEqual({ nets: ['bc 5'], pairs: [], selves: ['b'] });
  expect(demands(removeBlock(mirrored, 1))).toEqual({ nets: [], pairs: ['ac'], selves: [] });
  expect(removeBlock(withoutA, 0).symmetry).toEqual([]);
});

test('joining two blocks adds a net of its own name, and joining them again removes only that net', () => {
  const joined = toggleNet({ ...design, nets: [{ ...netOver(0, 1, 2), name: 'net2' }] }, 2, 1);
  expect(joined.nets.map(({ name }) => name)).toEqual(['net2', 'net3']);
  expect(demands(toggleNet(joined, 1, 2)).nets).toEqual(['abc undefined']);
});
