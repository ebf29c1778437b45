import { describe, expect, test } from 'vitest';
import { checkPlan } from '../checker';
import type { Design, Rules } from '../design';
import { findObstacles } from '../feasibility';
import {
  designOf,
  finish,
  FREE,
  hard,
  pinned,
  randomDesign,
  start,
  withWhitespace,
  type RunOptions,
} from '../test-designs';
import { findConflicts } from './obstacles';
import { plantedDesign, type Traits } from './planted';

const SEEDS = [1, 2, 3, 4, 5];
const KINDS: Record<string, Traits> = {
  edges: { edges: 0.5 },
  regions: { regions: 0.2 },
  symmetry: { groups: 2 },
  'whole shapes': { soft: 0.8, fixed: 0.1, integer: true },
  'all together': { groups: 1, edges: 0.3, regions: 0.1, fixed: 0.05, soft: 0.3, integer: true },
};
const ALL = { ...KINDS['all together'], nets: true };

const around = (side: number): Rules => ({
  ...FREE,
  outline: { width: Math.round(1.15 * side), height: Math.round(1.15 * side) },
});

function solve(design: Design, rules: Rules, options: RunOptions) {
  const plan = finish(start(design, rules, options)).bestPlan();
  const figures = checkPlan(design, rules, plan);
  expect(figures.violations).toEqual([]);
  return { ...figures, plan, isWhole: plan.every(({ x, y }) => Number.isInteger(x) && Number.isInteger(y)) };
}

describe.each(Object.entries(KINDS))('%s', (_, traits) => {
  test.each(SEEDS)('a design that has a perfect packing gets a dense one, seed %i', (seed) => {
    const { design, plan } = plantedDesign(seed, 20, traits);
    expect(checkPlan(design, FREE, plan)).toMatchObject({ legal: true, deadSpace: 0 });
    expect([...findObstacles(design, FREE), ...findConflicts(design, FREE)]).toEqual([]);
    const { deadSpace, isWhole } = solve(design, FREE, { seed, moves: 20_000 });
    expect(deadSpace).toBeLessThan(0.15);
    expect(isWhole).toBe(true);
  });

  test.each(SEEDS)('its wires in an outline are about as short as when it was cut, seed %i', (seed) => {
    const { design, plan, side } = plantedDesign(seed, 20, { ...traits, nets: true });
    const { weightedHpwl = NaN, isWhole } = solve(design, around(side), { seed, moves: 200_000 });
    // The edges of the larger outline pull the blocks on them apart.
    expect(weightedHpwl).toBeLessThan(
      (traits.edges ? 1.5 : 1.25) * (checkPlan(design, FREE, plan).weightedHpwl ?? 0),
    );
    expect(isWhole).toBe(true);
  });
});

const METHODS: RunOptions[] = [
  { areaShare: 1 },
  { areaShare: 0.5 },
  { areaShare: 0 },
  { schedule: 'fast-sa' },
  { schedule: 'lam', areaShare: 1 },
  { representation: 'b-star-tree' },
  { representation: 'sequence-pair' },
  { representation: 'corner-block-list' },
];

describe.each(METHODS)('%j', (method) => {
  test('keeps every constraint at once, with a limit and a range of aspects', () => {
    const { design, side } = plantedDesign(1, 16, { ...ALL, fixed: 0 });
    const rules = { ...FREE, limit: { height: 1.5 * side }, aspectRange: { min: 0.8, max: 0.9 } };
    expect(solve(design, rules, { ...method, moves: 20_000 }).legal).toBe(true);
  });

  test('gives whole corners to a plain design of whole sizes', () => {
    const design = randomDesign(1, 20);
    for (const rules of [FREE, withWhitespace(design, 1)])
      expect(solve(design, rules, { ...method, moves: 20_000 }).isWhole).toBe(true);
  });

  test.each(SEEDS)(
    'is never stopped with overlap, or with a verdict other than the checker’s, seed %i',
    (seed) => {
      const { design, side } = plantedDesign(seed, 16, {
        ...ALL,
        fixed: method.representation ? 0 : 0.1,
        tiedMembers: true,
      });
      const rules = seed % 2 ? around(side) : FREE;
      const planner = start(design, rules, { ...method, seed, moves: 2000 });
      for (let wasLegal = false; !planner.annealer.done; planner.annealer.advance(50)) {
        const { legal, violations } = checkPlan(design, rules, planner.bestPlan());
        expect(violations.filter(({ kind }) => ['overlap', 'moved', 'shape'].includes(kind))).toEqual([]);
        expect([legal, legal]).toEqual([planner.best.legal, legal || wasLegal]);
        wasLegal = legal;
      }
    },
  );
});

test.each([0, 0.5, 1])('a legal start never ends worse, with %d of the cost for area', (areaShare) => {
  const { design, plan, side } = plantedDesign(2, 20, ALL);
  const given = { ...design, blocks: design.blocks.map((block, at) => ({ ...block, placement: plan[at] })) };
  const rules = { ...FREE, outline: { width: side, height: side } };
  const { weightedHpwl } = solve(given, rules, { areaShare, warmStart: true });
  expect(weightedHpwl).toBeLessThanOrEqual(checkPlan(design, rules, plan).weightedHpwl ?? 0);
});

describe.each([0, 1])('a pair, with %i of the cost for area', (areaShare) => {
  const [a, b, self, free] = [hard('a', 4, 2), hard('b', 2, 4), hard('s', 3, 5), hard('f', 5, 5)];
  const place = (blocks: Design['blocks'], rules: Rules) => {
    const design = {
      ...designOf(blocks, [
        [0, 3],
        [1, 2],
      ]),
      symmetry: [{ name: 'g', pairs: [[0, 1] as [number, number]], selves: [2] }],
    };
    return solve(design, rules, { areaShare, moves: 20_000 }).plan;
  };
  const rules = { ...FREE, outline: { width: 13, height: 13 } };

  test('can lie on opposite edges', () => {
    const [, , centred] = place([{ ...a, edges: ['bottom'] }, { ...b, edges: ['top'] }, self, free], rules);
    expect(centred.y + centred.h / 2).toBe(6.5);
  });

  test('can have one block fixed', () => {
    expect(place([pinned(a, 7, 3), b, self, free], rules)[1]).toMatchObject({ w: 4, h: 2, orientation: 'E' });
  });

  test('has its axis clear of a fixed block that leaves no room on one side', () => {
    const long = hard('a', 35, 3);
    const design = {
      ...designOf([pinned(long, 14, 9), { ...long, name: 'b' }], [[0, 1]]),
      symmetry: [{ name: 'g', pairs: [[0, 1] as [number, number]], selves: [] }],
    };
    expect(solve(design, FREE, { areaShare }).legal).toBe(true);
  });

  test('is stacked where it cannot lie side by side', () => {
    const [lower, upper] = place([a, { ...a, name: 'b' }, self, free], {
      ...FREE,
      rotation: false,
      limit: { width: 7 },
    });
    expect(lower.x).toBe(upper.x);
  });
});

test('blocks on one axis get half corners only when no turn gives them one parity', () => {
  const centre = (second: number) => {
    const design = {
      ...designOf([hard('a', 2, 4), hard('b', 3, second)]),
      symmetry: [{ name: 'g', pairs: [], selves: [0, 1] }],
    };
    return solve(design, FREE, {}).isWhole;
  };
  expect([centre(6), centre(5)]).toEqual([true, false]);
});
