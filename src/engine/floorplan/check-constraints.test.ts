import { expect, test } from 'vitest';
import { checkPlan } from './checker';
import type { Block, Design, PlacedBlock, Rules } from './design';
import { designOf, FREE, hard, soft } from './test-designs';

type Box = [x: number, y: number, w: number, h: number];

/** The blocks are a, b, c…, each of the size that it is placed in unless `blocks` says otherwise. */
function faults(
  boxes: Box[],
  blocks: Partial<Block>[] = [],
  design: Partial<Design> = {},
  rules: Partial<Rules> = {},
) {
  const plan = boxes.map(([x, y, w, h], at): PlacedBlock => ({
    name: 'abcde'[at],
    x,
    y,
    w,
    h,
    orientation: 'N',
  }));
  const all = plan.map(({ name, w, h }, at) => ({ ...hard(name, w, h), ...blocks[at] }));
  const { violations, legal } = checkPlan({ ...designOf(all), ...design }, { ...FREE, ...rules }, plan);
  expect(legal).toBe(violations.length === 0);
  return violations.map(({ kind, blocks: names }) => [kind, ...names].join(' '));
}

const A: Box = [1, 1, 2, 2];
const B: Box = [3, 1, 3, 4];
const OUTLINE = { outline: { width: 6, height: 6 } };

test('an edge is the outline’s, or the plan’s own where there is none', () => {
  const ties: Partial<Block>[] = [{ edges: ['left', 'bottom'] }, { edges: ['right'] }];
  expect(faults([A, B], ties)).toEqual([]);
  expect(faults([A, B], ties, {}, OUTLINE)).toEqual(['edge a']);
  expect(faults([A, B], [{ edges: ['left', 'top'] }, { edges: ['top'] }])).toEqual(['edge a']);
  expect(faults([A, B], [{}, { edges: ['top'] }], {}, OUTLINE)).toEqual(['edge b']);
});

test.each<[Box, string[]]>([
  [[1, 1, 2, 2], []],
  [[1.1, 0, 9, 9], ['region a']],
  [[0, 1.1, 9, 9], ['region a']],
  [[0, 0, 2.9, 9], ['region a']],
  [[0, 0, 9, 2.9], ['region a']],
])('a region of %j gives %j', ([x, y, w, h], expected) => {
  expect(faults([A], [{ region: { x, y, w, h } }])).toEqual(expected);
});

test('a limit holds one side, from the origin', () => {
  expect(faults([A, B], [], {}, { limit: { height: 5 } })).toEqual([]);
  expect(faults([A, B], [], {}, { limit: { height: 4 } })).toEqual(['outside b']);
  expect(faults([A, B], [], {}, { limit: { width: 5 } })).toEqual(['outside b']);
});

test.each<[number, number, string[]]>([
  [0.8, 0.8, []],
  [0.81, 2, ['aspect']],
  [0.5, 0.79, ['aspect']],
])('a plan 5 wide and 4 high, in aspects of %d to %d, gives %j', (min, max, expected) => {
  expect(faults([A, B], [], {}, { aspectRange: { min, max } })).toEqual(expected);
});

test('a whole soft block may cover more than its area, but not less, and no fraction', () => {
  const block = [soft('a', 10, 0.5, 2)];
  const whole = { integer: true };
  expect(faults([[0, 0, 4, 3]], block, whole)).toEqual([]);
  expect(faults([[0, 0, 4, 3]], block)).toEqual(['shape a']);
  expect(faults([[0, 0, 3, 3]], block, whole)).toEqual(['shape a']);
  expect(faults([[0, 0, 5, 2]], block, whole)).toEqual(['shape a']);
  expect(faults([[0, 0, 4, 2.5]], block, whole)).toEqual(['fraction a']);
  expect(faults([[0.5, 0, 4, 3]], block, whole)).toEqual(['fraction a']);
});

test.each(['upright', 'level'])('a group is symmetric about one %s axis', (direction) => {
  const symmetry = [{ name: 'g', pairs: [[0, 1] as [number, number]], selves: [2, 3] }];
  const right: Box[] = [
    [0, 0, 2, 1],
    [5, 0, 2, 1],
    [2, 1, 3, 1],
    [3, 2, 1, 1],
  ];
  const withBox = (at: number, box: Box) => {
    const boxes = right
      .with(at, box)
      .map(([x, y, w, h]): Box => (direction === 'level' ? [y, x, h, w] : [x, y, w, h]));
    return faults(boxes, [], { symmetry });
  };
  expect(withBox(0, right[0])).toEqual([]);
  expect(withBox(1, [6, 0, 2, 1])).toEqual(['symmetry a b']);
  expect(withBox(1, [5, 1, 2, 1])).toEqual(['symmetry a b']);
  expect(withBox(1, [5, 0, 2, 2])).toEqual(['symmetry a b']);
  expect(withBox(3, [3.5, 2, 1, 1])).toEqual(['symmetry d']);
});

test('weights count in the weighted wirelength alone', () => {
  const design = designOf(
    [hard('a', 2, 2), hard('b', 2, 2), hard('c', 2, 2)],
    [
      [0, 1],
      [0, 2],
    ],
  );
  const plan = design.blocks.map(({ name }, at): PlacedBlock => ({
    name,
    x: 2 * at,
    y: 0,
    w: 2,
    h: 2,
    orientation: 'N',
  }));
  expect(checkPlan(design, FREE, plan)).not.toHaveProperty('weightedHpwl');
  design.nets[1].weight = 100;
  expect(checkPlan(design, FREE, plan)).toMatchObject({ hpwl: 6, weightedHpwl: 402 });
});
