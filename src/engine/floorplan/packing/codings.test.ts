import fc from 'fast-check';
import { expect, test } from 'vitest';
import { indices, sum } from '../../numeric';
import { checkPlan } from '../checker';
import { Instance } from '../instance';
import { designOf, FREE, hard } from '../test-designs';
import { BStarTree, NONE } from '../tree/b-star-tree';
import { nearestCode, packCode, packsTo } from './codings';
import { constraintGraph, relationOf } from './pair-relations';
import { REPRESENTATIONS } from './representation';
import { SequencePair } from './sequence-pair';

const modelOf = (design) => ({ design, rules: FREE, areaShare: 1 });
const side = fc.integer({ min: 1, max: 9 });
/** A random sequence pair, packed. */
const plans = fc
  .array(fc.tuple(side, side, fc.nat(), fc.nat()), { minLength: 1, maxLength: 9 })
  .map((rows) => {
    const design = designOf(rows.map(([w, h], at) => hard(`b${at}`, w, h)));
    const [first, second] = [2, 3].map((key) =>
      indices(rows.length).sort((a, b) => rows[a][key] - rows[b][key]),
    );
    const pair = new SequencePair(first, second);
    const layout = new Instance(design, FREE).initialLayout();
    return { design, pair, layout, size: { ...pair.pack(layout) } };
  });

test('each relation of a pair holds in its plan', () => {
  const property = fc.property(plans, ({ pair, layout: { x, y, w, h, count } }) => {
    for (const a of indices(count))
      for (const b of indices(count).filter((other) => other !== a)) {
        const gaps = {
          left: x[b] - x[a] - w[a],
          right: x[a] - x[b] - w[b],
          below: y[b] - y[a] - h[a],
          above: y[a] - y[b] - h[b],
        };
        expect(gaps[relationOf(pair, a, b)]).toBeGreaterThanOrEqual(0);
      }
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  ['left', 'w', 'width'],
  ['below', 'h', 'height'],
])(
  'the graph of "%s" has just the edges that no others imply, and its longest path spans the plan',
  (relation, weight, extent) => {
    const property = fc.property(plans, ({ pair, layout, size }) => {
      const blocks = indices(pair.count);
      const holds = (a, b) => a !== b && relationOf(pair, a, b) === relation;
      const { before, last, longest, length } = constraintGraph(pair, relation, layout[weight]);
      for (const b of blocks)
        expect(new Set(before[b])).toEqual(
          new Set(blocks.filter((a) => holds(a, b) && !blocks.some((via) => holds(a, via) && holds(via, b)))),
        );
      expect(new Set(last)).toEqual(new Set(blocks.filter((a) => !blocks.some((b) => holds(a, b)))));
      expect(longest.slice(1).every((block, at) => before[block].includes(longest[at]))).toBe(true);
      expect([length, sum(longest.map((block) => layout[weight][block]))]).toEqual([
        size[extent],
        size[extent],
      ]);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  },
);

test('the pair of a plan moves no block right or up', () => {
  const property = fc.property(plans, ({ design, layout }) => {
    const packed = packCode(nearestCode('sequence-pair', layout), modelOf(design)).layout;
    expect(packed.data.every((value, at) => value <= layout.data[at])).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each(REPRESENTATIONS)('the nearest %s of any heap of blocks packs legally', (representation) => {
  const property = fc.property(
    plans,
    fc.double({ min: 0, max: 1, noNaN: true }),
    ({ design, layout }, squeeze) => {
      for (const axis of [layout.x, layout.y])
        axis.forEach((position, block) => (axis[block] = squeeze * position));
      const packed = packCode(nearestCode(representation, layout), modelOf(design)).layout;
      expect(checkPlan(design, FREE, packed.toPlan(design)).legal).toBe(true);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each(['b-star-tree', 'sequence-pair', 'corner-block-list'])(
  'a pinwheel keeps its places as a %s',
  (representation) => {
    const rects = [
      [0, 0, 2, 1],
      [0, 1, 1, 2],
      [1, 1, 1, 1],
      [2, 0, 1, 2],
      [1, 2, 2, 1],
    ];
    const design = designOf(rects.map(([, , w, h], at) => hard(`b${at}`, w, h)));
    const layout = new Instance(design, FREE).initialLayout();
    rects.forEach(([x, y], block) => ([layout.x[block], layout.y[block]] = [x, y]));
    const code = nearestCode(representation, layout);
    expect(packCode(code, modelOf(design)).layout.data).toEqual(layout.data);
    const moved = layout.clone();
    moved.y[4] += 0.001;
    expect([layout, moved].map((plan) => packsTo(code, plan, modelOf(design)))).toEqual([true, false]);
  },
);

test('a node that is moved by hand hangs where it was put, and no block is lost', () => {
  const moves = fc.array(fc.tuple(fc.nat(6), fc.nat(5), fc.boolean()));
  const property = fc.property(moves, (steps) => {
    const tree = BStarTree.complete(7);
    for (const [block, offset, asLeft] of steps) {
      const target = (block + 1 + offset) % 7;
      tree.moveUnder(block, target, asLeft);
      expect((asLeft ? tree.left : tree.right)[tree.nodeOf[target]]).toBe(tree.nodeOf[block]);
      expect(tree.parent[tree.root]).toBe(NONE);
      expect(tree.depthFirst().sort((a, b) => a - b)).toEqual(indices(7));
    }
  });
  fc.assert(property, { seed: 1 });
});
