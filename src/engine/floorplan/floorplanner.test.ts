import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { indices } from '../numeric';
import { checkPlan } from './checker';
import type { Design, PlacedBlock, Rules } from './design';
import { findObstacles } from './feasibility';
import {
  designOf,
  finish,
  FREE,
  hard,
  pinned,
  randomDesign,
  soft,
  start,
  withWhitespace,
  type RunOptions,
} from './test-designs';

const METHODS: [string, RunOptions][] = [
  ['tuned wirelength', {}],
  ['tuned area', { areaShare: 1 }],
  ['tuned mix', { areaShare: 0.5 }],
  ['tuned on the tree', { representation: 'b-star-tree' }],
  ['tuned on the sequence pair', { representation: 'sequence-pair' }],
  ['tuned on the corner block list', { representation: 'corner-block-list' }],
  ['fast-sa', { schedule: 'fast-sa' }],
  ['adaptive-fast-sa', { schedule: 'adaptive-fast-sa', areaShare: 1 }],
  ['classic', { schedule: 'classic', areaShare: 0.5 }],
  ['lam', { schedule: 'lam' }],
];

const solve = (design: Design, rules: Rules, options: RunOptions) =>
  checkPlan(design, rules, finish(start(design, rules, options)).bestPlan());
const inOutline = (width: number, height: number): Rules => ({ ...FREE, outline: { width, height } });
const squares = (count: number, side: number) => indices(count).map((index) => hard(`b${index}`, side, side));
const chain = (count: number) => indices(count - 1).map((index) => [index, index + 1]);
const placedAs = (design: Design, plan: PlacedBlock[]): Design => ({
  ...design,
  blocks: design.blocks.map((block, index) => (block.fixed ? block : { ...block, placement: plan[index] })),
});

describe.each(METHODS)('%s', (_, options) => {
  const design = randomDesign(1, 20, { mixed: true });
  const rules = withWhitespace(design, 0.4);

  test('gives the same plan however the work is sliced, and another for another seed', () => {
    const whole = finish(start(design, rules, options));
    const sliced = start(design, rules, options);
    for (let slice = 0; !sliced.annealer.done; slice++) {
      sliced.annealer.advance(1 + (slice % 7));
      sliced.annealer.stage.problem.snapshot();
      sliced.annealer.explainMove();
    }
    expect(sliced.bestPlan()).toEqual(whole.bestPlan());
    expect(finish(start(design, rules, { ...options, seed: 2 })).bestPlan()).not.toEqual(whole.bestPlan());
  });

  test('never loses its best legal plan', () => {
    const planner = start(design, rules, { ...options, moves: 10_000 });
    const { weights } = planner.best;
    const scores: number[] = [];
    while (!planner.annealer.done) {
      planner.annealer.advance(100);
      const { layout } = planner.best;
      const { legal, hpwl } = checkPlan(design, rules, planner.bestPlan());
      const score = weights.area * layout.right() * layout.top() + weights.wirelength * hpwl;
      scores.push(legal ? score : Infinity);
    }
    expect(scores.filter((score, index) => score > scores[index - 1] + 1e-9)).toEqual([]);
    expect(scores.at(-1)).toBeLessThan(Infinity);
  });

  test('never ends a warm start worse than it began', () => {
    const first = finish(start(design, rules, { ...options, schedule: 'tuned', representation: undefined }));
    const again = finish(
      start(placedAs(design, first.bestPlan()), rules, { ...options, warmStart: true, moves: 300 }),
    );
    expect(again.best.legal).toBe(true);
    expect(again.best.score).toBeLessThanOrEqual(first.best.score + 1e-9);
  });

  test.each<[string, Design, Rules]>([
    ['one block', designOf([hard('a', 2, 3)]), FREE],
    ['one block that must turn', designOf([hard('a', 2, 3)]), inOutline(3, 2)],
    ['one soft block', designOf([soft('a', 6, 0.2, 5)]), inOutline(5, 1.3)],
    ['two equal squares', designOf(squares(2, 5), chain(2)), inOutline(10, 5)],
    [
      'an exact fit',
      designOf([hard('a', 4, 1), hard('b', 3, 3), hard('c', 3, 1)], chain(3)),
      inOutline(4, 4),
    ],
    ['blocks that fill 1.5% of the outline', design, withWhitespace(design, 65)],
    ['no nets', { ...design, nets: [] }, FREE],
    [
      'only pre-placed blocks',
      designOf(
        squares(3, 2).map((block, at) => pinned(block, 3 * at, 1)),
        chain(3),
      ),
      inOutline(9, 9),
    ],
  ])('places %s', (_name, edgeCase, edgeRules) => {
    expect(solve(edgeCase, edgeRules, options).violations).toEqual([]);
  });

  test('ends with an overlap-free attempt when nothing fits', () => {
    const { violations } = solve(designOf(squares(14, 3), chain(14)), inOutline(11.9, 11.9), options);
    expect(new Set(violations.map(({ kind }) => kind))).toEqual(new Set(['outside']));
  });
});

test('whatever is asked, the plan has no overlap and the checker agrees on whether it is legal', () => {
  const anyCase = fc.record({
    seed: fc.nat(),
    count: fc.integer({ min: 1, max: 30 }),
    variety: fc.record({ unit: fc.constantFrom(1, 1e-4, 37.3), mixed: fc.boolean() }),
    whitespace: fc.constantFrom(undefined, 0, 0.1, 0.3, 65),
    aspect: fc.constantFrom(0.4, 1, 3),
    pads: fc.constantFrom('fixed', 'scaled'),
    rotation: fc.boolean(),
    method: fc.constantFrom(...METHODS.slice(0, 5)),
    moves: fc.constantFrom(0, 1, 50, 3000),
    warmStart: fc.boolean(),
  });
  fc.assert(
    fc.property(
      anyCase,
      ({ seed, count, variety, whitespace, aspect, pads, rotation, method, moves, warmStart }) => {
        const design = randomDesign(seed, count, variety);
        const rules = {
          ...(whitespace === undefined ? FREE : withWhitespace(design, whitespace, aspect)),
          pads,
          rotation,
        };
        fc.pre(findObstacles(design, rules).length === 0);
        const planner = finish(start(design, rules, { ...method[1], seed, moves, warmStart }));
        const { legal, violations } = checkPlan(design, rules, planner.bestPlan());
        expect(violations.filter(({ kind }) => kind !== 'outside')).toEqual([]);
        expect(planner.best.legal).toBe(legal);
        expect(planner.annealer.moves).toBeLessThanOrEqual(moves);
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

describe('tuned', () => {
  const design = randomDesign(3, 30);
  const rules = withWhitespace(design, 0.15);

  test.each([FREE, inOutline(12, 12)])('lays a chain of squares side by side', (chainRules) => {
    expect(solve(designOf(squares(9, 4), chain(9)), chainRules, { moves: 50_000 }).hpwl).toBe(8 * 4);
  });

  test('puts a mix between the two pure objectives', () => {
    const [wires, mix, area] = [0, 0.7, 1].map((areaShare) =>
      solve(design, rules, { areaShare, moves: areaShare === 1 ? 20_000 : 200_000 }),
    );
    expect([wires, mix, area].map(({ legal }) => legal)).toEqual([true, true, true]);
    expect(mix.hpwl).toBeGreaterThan(wires.hpwl);
    expect(mix.hpwl).toBeLessThan(area.hpwl);
    expect(mix.deadSpace).toBeLessThan(wires.deadSpace);
    expect(mix.deadSpace).toBeGreaterThan(area.deadSpace);
  });

  test.each([0.6, 1.5])('mends a warm start whose positions are scaled by %f', (scale) => {
    const plan = finish(start(design, rules)).bestPlan();
    const broken = placedAs(
      design,
      plan.map((block) => ({ ...block, x: block.x * scale })),
    );
    for (const areaShare of [0, 1])
      expect(solve(broken, rules, { areaShare, warmStart: true }).legal).toBe(true);
  });

  test('minimises area when there are no nets', () => {
    expect(solve({ ...design, nets: [] }, FREE, {}).deadSpace).toBeLessThan(0.05);
  });

  test('finds the same quality in metres as in whole units', () => {
    const [whole, metres] = [1, 1e-4].map(
      (unit) => solve(randomDesign(3, 30, { unit }), FREE, { moves: 100_000 }).hpwl / unit,
    );
    expect(Math.abs(metres / whole - 1)).toBeLessThan(0.1);
  });
});
