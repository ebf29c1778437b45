import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Layout } from '../../engine/floorplan/layout';
import { constraintGraph } from '../../engine/floorplan/packing/pair-relations';
import { SequencePair } from '../../engine/floorplan/packing/sequence-pair';
import { designOf, FREE, hard } from '../../engine/floorplan/test-designs';
import { BStarTree } from '../../engine/floorplan/tree/b-star-tree';
import { overlapArea } from '../../engine/geometry';
import { indices } from '../../engine/numeric';
import { withoutBlocks } from './b-star-tree';
import { layOutGraph, layOutTree } from './code-layouts';
import { drawPlan } from './plan';

const COUNT = 12;
const ROOM = { width: 300, height: 200 };
const chips = fc.array(fc.record({ width: fc.integer({ min: 20, max: 110 }), height: fc.constant(22) }), {
  minLength: COUNT,
  maxLength: COUNT,
});

function expectApartAndInside({ nodes, width, height }, sizes) {
  const boxes = nodes.map(({ x, y }, at) => ({
    x: x - sizes[at].width / 2,
    y: y - 11,
    w: sizes[at].width,
    h: 22,
  }));
  const covered = boxes.map((box) => overlapArea(box, { x: 0, y: 0, w: width, h: height }) / (box.w * box.h));
  expect(Math.min(...covered)).toBeCloseTo(1, 9);
  expect(boxes.some((a) => boxes.some((b) => a !== b && overlapArea(a, b) > 0))).toBe(false);
  return boxes;
}

test('no two nodes of a tree overlap, and every free place is offered', () => {
  const property = fc.property(
    chips,
    fc.array(fc.tuple(fc.nat(COUNT - 1), fc.nat(COUNT - 2), fc.boolean()), { maxLength: 30, size: 'max' }),
    (sizes, moves) => {
      const tree = BStarTree.complete(COUNT);
      for (const [block, offset, asLeft] of moves)
        tree.moveUnder(block, (block + 1 + offset) % COUNT, asLeft);
      const layout = layOutTree(tree, sizes, ROOM);
      expectApartAndInside(layout, sizes);
      expect(layout.slots).toHaveLength(COUNT + 1);
      expect(layout.slots.every(({ x, parent, isLeft }) => x < layout.nodes[parent].x === isLeft)).toBe(true);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each(['left', 'below'])(
  'in the graph of "%s" no nodes overlap, and no edge runs through one',
  (relation) => {
    const order = fc.shuffledSubarray(indices(COUNT), { minLength: COUNT });
    const property = fc.property(chips, order, order, (sizes, first, second) => {
      const pair = new SequencePair(first, second);
      const layout = layOutGraph(
        pair,
        constraintGraph(pair, relation, Array(COUNT).fill(1)),
        relation,
        sizes,
        ROOM,
      );
      const boxes = expectApartAndInside(layout, sizes);
      // Each piece of an edge stays within the box that its two ends span.
      const pieces = layout.edges.flatMap(({ points }) =>
        points.slice(1).map((to, at) => {
          const from = points[at];
          return {
            x: Math.min(from.x, to.x),
            y: Math.min(from.y, to.y),
            w: Math.abs(from.x - to.x) + 0.01,
            h: Math.abs(from.y - to.y) + 0.01,
          };
        }),
      );
      const inner = boxes.map(({ x, y, w, h }) => ({ x: x + 1, y: y + 1, w: w - 2, h: h - 2 }));
      expect(pieces.some((piece) => inner.some((box) => overlapArea(piece, box) > 0))).toBe(false);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  },
);

test('a plan that is half built shows nothing where the next block will land', () => {
  const design = designOf([hard('a', 2, 2), hard('b', 3, 1), hard('c', 1, 1)]);
  const drawnWith = (x) => {
    const places = [
      [0, 0, 2, 2],
      [x, 2, 3, 1],
      [2, 0, 1, 1],
    ].map(([x, y, w, h]) => ({ x, y, w, h, orientation: 'N' }));
    const plan = Layout.of(places).toPlan(design);
    return withoutBlocks(
      drawPlan(design, { ...FREE, outline: { width: 4, height: 2.5 } }, plan),
      plan,
      [1, 2],
    );
  };
  expect(drawnWith(0)).toEqual(drawnWith(1));
  expect(drawnWith(0).marks.flatMap(({ item }) => item ?? [])).toEqual([0, 1]);
});
