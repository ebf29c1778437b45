/** On tiny designs the search finds what trying every whole position finds. */
import { expect, test } from 'vitest';
import { indices } from '../../numeric';
import { Random } from '../../random';
import { checkPlan, type PlanFigures } from '../checker';
import type { Block, Design, PlacedBlock, Rules } from '../design';
import { designOf, finish, FREE, hard, soft, start, type RunOptions } from '../test-designs';
import { WholeShapes } from './whole-shapes';
import { Layout } from '../layout';

const SEEDS = [1, 2, 3, 4, 5];

function wholeSizes({ soft: shape, width, height }: Block, most: number): number[][] {
  if (!shape)
    return [
      [width, height],
      [height, width],
    ];
  const all = indices(most * most).map((at) => [1 + (at % most), 1 + Math.floor(at / most)]);
  return all.filter(([w, h]) => w * h >= shape.area && h >= shape.minAspect * w && h <= shape.maxAspect * w);
}

/** The least cost below `ceiling`. `floor` is a lower bound on the cost of a plan whose box has this area. */
function bruteForce(
  design: Design,
  rules: Rules,
  cost: (figures: PlanFigures) => number,
  ceiling = Infinity,
  floor = (_area: number) => 0,
): number {
  const { width = 10, height = 10 } = rules.outline ?? rules.limit ?? {};
  let least = ceiling;
  const place = (plan: PlacedBlock[], right: number, top: number) => {
    if (floor(right * top) >= least) return;
    const block = design.blocks.at(plan.length);
    if (!block) {
      const figures = checkPlan(design, rules, plan);
      if (figures.legal) least = Math.min(least, cost(figures));
      return;
    }
    for (const [w, h] of wholeSizes(block, width)) {
      const orientation = block.soft || w === block.width ? 'N' : 'E';
      for (let x = 0; x + w <= width; x++) {
        for (let y = 0; y + h <= height; y++) {
          if (plan.some((at) => x < at.x + at.w && at.x < x + w && y < at.y + at.h && at.y < y + h)) continue;
          place(
            [...plan, { name: block.name, x, y, w, h, orientation }],
            Math.max(right, x + w),
            Math.max(top, y + h),
          );
        }
      }
    }
  };
  place([], 0, 0);
  return least;
}

function searched(design: Design, rules: Rules, options: RunOptions): PlanFigures {
  const figures = checkPlan(
    design,
    rules,
    finish(start(design, rules, { moves: 20_000, ...options })).bestPlan(),
  );
  expect(figures.violations).toEqual([]);
  return figures;
}

function tiny(seed: number, count: number): Block[] {
  const random = new Random(seed);
  return indices(count).map((at) => hard(`b${at}`, 1 + random.below(3), 2 + random.below(2)));
}

const area = ({ width, height }: PlanFigures) => width * height;
const weighted = ({ weightedHpwl = NaN }: PlanFigures) => weightedHpwl;

const FOR_AREA: Record<string, (blocks: Block[]) => [Partial<Design>, Partial<Rules>?]> = {
  'a range of aspects': () => [{}, { aspectRange: { min: 1.4, max: 1.5 } }],
  'edges and a corner': ([a, b, c, d]) => [
    { blocks: [{ ...a, edges: ['right', 'top'] }, { ...b, edges: ['top'] }, { ...c, edges: ['left'] }, d] },
  ],
  symmetry: ([a, , c, d]) => [
    { blocks: [a, { ...a, name: 'image' }, c, d], symmetry: [{ name: 'g', pairs: [[0, 1]], selves: [2] }] },
  ],
};

test.each(Object.keys(FOR_AREA))('the least area under %s', (kind) => {
  for (const seed of SEEDS) {
    const blocks = tiny(seed, 4);
    const [traits, own] = FOR_AREA[kind](blocks);
    const [design, rules] = [
      { ...designOf(blocks), ...traits },
      { ...FREE, ...own },
    ];
    const found = area(searched(design, rules, { seed }));
    expect(found).toBe(bruteForce(design, rules, area, found + 1, (reach) => reach));
  }
});

test.each(['width', 'height'] as const)('the least other side under a limit on %s', (side) => {
  const other = (figures: PlanFigures) => figures[side === 'width' ? 'height' : 'width'];
  for (const seed of SEEDS) {
    const [design, rules] = [designOf(tiny(seed, 4)), { ...FREE, limit: { [side]: 4 } }];
    const found = other(searched(design, rules, { seed }));
    expect(found).toBe(bruteForce(design, rules, other, found + 1, (reach) => reach / 4));
  }
});

function wired(blocks: Block[], seed: number): Design {
  const design = designOf(blocks, [
    [0, 1],
    [1, 2],
    [0, 2],
  ]);
  design.pads.push({ name: 'pad', x: 6, y: 1 });
  design.nets.push({ name: 'out', pins: [{ block: 2, dx: 0, dy: 0 }], pads: [0] });
  const random = new Random(seed);
  for (const net of design.nets) net.weight = 0.9 * random.next();
  return design;
}

test.each<[string, (blocks: Block[]) => Partial<Design>]>([
  ['fractional weights', () => ({})],
  [
    'an edge and a region',
    ([a, b, c]) => ({ blocks: [{ ...a, edges: ['top'] }, { ...b, region: { x: 0, y: 0, w: 4, h: 3 } }, c] }),
  ],
  ['whole soft shapes', ([a, , c]) => ({ blocks: [a, soft('s', 7, 0.5, 2), c], integer: true })],
])('the least weighted wirelength with %s', (_, traitsOf) => {
  const rules = { ...FREE, outline: { width: 6, height: 6 } };
  for (const seed of SEEDS) {
    const blocks = tiny(seed, 3);
    const design = { ...wired(blocks, seed), ...traitsOf(blocks) };
    expect(weighted(searched(design, rules, { seed, moves: 100_000 }))).toBeCloseTo(
      bruteForce(design, rules, weighted),
      9,
    );
  }
});

test.each([0.1, 0.5])('alpha of %d gives the least raw cost', (alpha) => {
  const cost = (figures: PlanFigures) => alpha * area(figures) + (1 - alpha) * figures.hpwl;
  const design = designOf(
    [hard('a', 1, 4), hard('b', 1, 4), hard('c', 2, 2)],
    [
      [0, 1],
      [0, 1],
      [0, 2],
    ],
  );
  const rules = { ...FREE, outline: { width: 6, height: 6 } };
  expect(cost(searched(design, rules, { alpha }))).toBeCloseTo(bruteForce(design, rules, cost), 9);
});

test.each([
  [0.5, 2],
  [1, 1],
  [1.3, 1.4],
  [2, 3],
])('every whole shape of aspects %d to %d is allowed, and none lower is', (min, max) => {
  for (const size of indices(200).slice(1)) {
    const block = { ...soft('a', size, min, max), rotatable: false };
    const allowed = wholeSizes(block, 30);
    const shapes = new WholeShapes(designOf([block]), FREE);
    const layout = Layout.empty(1);
    for (const width of [0, 2.4, 5, 9, 14, 99]) {
      shapes.assign(layout, 0, 0, width);
      expect(allowed.find(([w]) => w === layout.w[0])).toEqual([layout.w[0], layout.h[0]]);
    }
  }
});
