import { describe, expect, test } from 'vitest';
import { SCHEDULE_NAMES } from '../../anneal/catalogue';
import type { Size } from '../../geometry';
import { indices } from '../../numeric';
import { checkPlan } from '../checker';
import type { Design, Rules } from '../design';
import {
  designOf,
  finish,
  FREE,
  hard,
  randomDesign,
  soft,
  start,
  withWhitespace,
  type RunOptions,
} from '../test-designs';
import { slicingSearch } from './slicing';
import { allExpressions, allTurns, isSkewed, sizeOf } from './test-expressions';

function begin(design: Design, rules: Rules, options: RunOptions = {}) {
  const { areaShare = 1 } = options;
  return start(design, rules, { ...options, areaShare, ...slicingSearch({ design, areaShare }) });
}
const solve = (design: Design, rules: Rules, options?: RunOptions) =>
  checkPlan(design, rules, finish(begin(design, rules, options)).bestPlan());
const areaOf = ({ width, height }: Size) => width * height;
const least = (values: number[]) => values.reduce((a, b) => Math.min(a, b));

const OF_FIVE = allExpressions(5).filter(isSkewed);
function allSizes({ blocks }: Design): Size[] {
  return allTurns(blocks).flatMap((shapes) => OF_FIVE.map((tokens) => sizeOf(tokens, shapes)));
}
function unpinned(design: Design): Design {
  return { ...design, blocks: design.blocks.map((block) => ({ ...block, fixed: false })) };
}

describe.each([1, 2, 3])('five random blocks (%i)', (seed) => {
  const design = randomDesign(seed, 5);
  const sizes = allSizes(design);
  const runs = (rules: Rules) =>
    indices(5).map((run) => solve(design, rules, { seed: run + 1, moves: 40_000 }));
  const expectAll = (figures: number[], best: number) => {
    expect(least(figures)).toBe(best);
    expect(figures.filter((figure) => figure === best).length).toBeGreaterThanOrEqual(4);
  };

  test('reach the least area of any slicing plan', () => {
    expectAll(runs(FREE).map(areaOf), least(sizes.map(areaOf)));
  });

  test('reach the least height under a limit on the width', () => {
    const heights = sizes.filter(({ width }) => width <= 24).map(({ height }) => height);
    expectAll(
      runs({ ...FREE, limit: { width: 24 } }).map(({ legal, height }) => (legal ? height : Infinity)),
      least(heights),
    );
  });

  test('fit the tightest outline of a given height', () => {
    const width = least(sizes.filter(({ height }) => height <= 20).map((size) => size.width));
    expectAll(
      runs({ ...FREE, outline: { width, height: 20 } }).map(({ violations }) => violations.length),
      0,
    );
  });
});

test('no slicing tree reaches the pinwheel, which a sequence pair does', () => {
  const design = designOf([...indices(4).map((at) => hard(`arm${at}`, 3, 2)), hard('hub', 1, 1)]);
  const best = least(allSizes(design).map(areaOf));
  expect(best).toBeGreaterThan(25);
  expect(areaOf(solve(design, FREE, { moves: 50_000 }))).toBe(best);
  const pair = finish(start(design, FREE, { areaShare: 1, representation: 'sequence-pair', moves: 100_000 }));
  expect(areaOf(checkPlan(design, FREE, pair.bestPlan()))).toBe(25);
});

test.each(SCHEDULE_NAMES.filter((name) => name !== 'formula'))(
  '%s gives legal plans for each objective and size',
  (schedule) => {
    for (const count of [1, 2, 7, 20])
      for (const areaShare of [0, 0.5, 1]) {
        const design = unpinned(randomDesign(count, count, { mixed: true, unit: 0.37 }));
        for (const rules of [FREE, { ...FREE, rotation: false }, withWhitespace(design, count > 2 ? 0.8 : 4)])
          expect(solve(design, rules, { schedule, areaShare, moves: 2000 }).violations).toEqual([]);
      }
  },
);

test('keeps a range of aspects, and whole shapes', () => {
  const design = { ...unpinned(randomDesign(4, 14, { mixed: true })), integer: true };
  const { violations, deadSpace } = solve(
    design,
    { ...FREE, aspectRange: { min: 2, max: 2.5 } },
    { moves: 20_000 },
  );
  expect(violations).toEqual([]);
  expect(deadSpace).toBeLessThan(0.1);
});

test('soft blocks leave next to no dead space', () => {
  const design = designOf(indices(8).map((at) => soft(`s${at}`, 10 + 7 * at, 1 / 3, 3)));
  expect(solve(design, FREE).deadSpace).toBeLessThan(0.01);
});

test('wires choose the squarer corner, and area the smaller', () => {
  const design = designOf([hard('a', 1, 6), hard('b', 1, 5)], [[0, 1]]);
  const sides = (areaShare: number) => {
    const { width, height } = solve(design, FREE, { areaShare });
    return [width, height].sort((a, b) => a - b);
  };
  expect([sides(1), sides(0)]).toEqual([
    [1, 11],
    [2, 6],
  ]);
});

test('gives the same plan however the work is divided and watched', () => {
  const design = randomDesign(1, 20);
  const watched = begin(design, FREE);
  const operations = new Set<string | undefined>();
  for (let burst = 0; !watched.annealer.done; burst++) {
    watched.annealer.advance(1 + (burst % 7));
    watched.annealer.stage.problem.snapshot();
    operations.add(watched.annealer.explainMove()?.operation.slice(0, 3));
  }
  expect(watched.bestPlan()).toEqual(finish(begin(design, FREE)).bestPlan());
  expect([...operations]).toEqual(expect.arrayContaining(['M1:', 'M2:', 'M3:']));
});
