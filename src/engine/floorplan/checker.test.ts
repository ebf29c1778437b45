import { describe, expect, test } from 'vitest';
import { checkPlan } from './checker';
import type { Design, PlacedBlock, Rules } from './design';
import { findObstacles } from './feasibility';
import { designOf, FREE, hard, pinned, soft } from './test-designs';

const RULES: Rules = { ...FREE, outline: { width: 10, height: 8 } };

describe('the checker', () => {
  const design: Design = {
    ...designOf([hard('a', 4, 2), soft('s', 4, 1, 4), pinned(hard('f', 2, 2), 6, 0)]),
    pads: [{ name: 'p', x: 20, y: 4 }],
    nets: [{ name: 'n', pins: [{ block: 0, dx: 0.5, dy: 0 }], pads: [0] }],
  };
  const plan: PlacedBlock[] = [
    { name: 'a', x: 0, y: 0, w: 4, h: 2, orientation: 'N' },
    { name: 's', x: 4, y: 0, w: 1, h: 4, orientation: 'N' },
    { name: 'f', x: 6, y: 0, w: 2, h: 2, orientation: 'N' },
  ];
  const changed = (index: number, change: Partial<PlacedBlock>) =>
    plan.with(index, { ...plan[index], ...change });
  const turned = changed(0, { w: 2, h: 4, orientation: 'E' });

  test('passes blocks that touch, and measures them', () => {
    const figures = { legal: true, width: 8, height: 4, deadSpace: 0.5, hpwl: 16 + 3, violations: [] };
    expect(checkPlan(design, RULES, plan)).toEqual(figures);
  });

  test('turns pins with their block, centres them, and scales pads', () => {
    expect(checkPlan(design, RULES, turned).hpwl).toBe(19 + 4);
    expect(checkPlan(design, { ...RULES, pins: 'centre' }, plan).hpwl).toBe(18 + 3);
    expect(checkPlan(design, { ...RULES, pads: 'scaled' }, plan).hpwl).toBe(6 + 7);
  });

  test.each<[string, number, Partial<PlacedBlock>, string[]]>([
    ['overlap', 0, { x: 1e-6 }, ['a', 's']],
    ['outside', 0, { y: 6.001 }, ['a']],
    ['outside', 0, { x: -1 }, ['a']],
    ['outside', 0, { y: NaN, x: -4 }, ['a']],
    ['shape', 0, { w: 3.9 }, ['a']],
    ['shape', 0, { w: 2, h: 4 }, ['a']],
    ['shape', 1, { h: 3 }, ['s']],
    ['shape', 1, { w: 0.5, h: 8 }, ['s']],
    ['moved', 2, { y: 1 }, ['f']],
  ])('reports %s for block %i with %o', (kind, index, change, blocks) => {
    expect(checkPlan(design, RULES, changed(index, change))).toMatchObject({
      legal: false,
      violations: [{ kind, blocks }],
    });
  });

  test('reports a turn that the rules forbid', () => {
    expect(checkPlan(design, RULES, turned).legal).toBe(true);
    expect(checkPlan(design, { ...RULES, rotation: false }, turned).legal).toBe(false);
  });
});

describe('obstacles', () => {
  const square = (name: string) => hard(name, 2, 2);

  test.each([
    [[hard('a', 10, 8)], []],
    [[hard('a', 8, 10)], []],
    [[hard('a', 10, 8), square('b')], [{ kind: 'area', needed: 84, available: 80 }]],
    [[hard('a', 11, 1)], [{ kind: 'too-large', block: 0, fitsTurned: false }]],
    [[{ ...hard('a', 1, 9), rotatable: false }], [{ kind: 'too-large', block: 0, fitsTurned: true }]],
    [[soft('a', 40, 4, 5)], [{ kind: 'too-large', block: 0, fitsTurned: false }]],
    [[square('a'), pinned(square('b'), 9, 0)], [{ kind: 'fixed-outside', block: 1 }]],
    [[pinned(square('a'), 0, 0), pinned(square('b'), 1, 1)], [{ kind: 'fixed-overlap', block: 0, other: 1 }]],
  ])('are found before the search, case %#', (blocks, obstacles) => {
    expect(findObstacles(designOf(blocks), RULES)).toEqual(obstacles);
  });
});
