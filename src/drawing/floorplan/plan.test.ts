import { expect, test } from 'vitest';
import { checkPlan } from '../../engine/floorplan/checker';
import { writeSvg } from '../svg';
import { drawPlan } from './plan';

const placed = (name, x, y, w, h) => ({ name, x, y, w, h, orientation: 'N' as const });
const designOf = (plan) => ({
  name: 'test',
  blocks: plan.map(({ name, w, h }) => ({ name, width: w, height: h, rotatable: true, fixed: false })),
  pads: [],
  nets: [],
});
const RULES = { pads: 'fixed', pins: 'centre', rotation: true } as const;
const checked = (design, rules, plan, lastDigit = 0) =>
  drawPlan(design, rules, plan, { violations: checkPlan(design, rules, plan, lastDigit).violations });

test('an overlap is marked where the two blocks meet, and an overhang round its block', () => {
  const plan = [placed('a', 0, 0, 4, 2), placed('b', 3, 0, 3, 3), placed('c', 7, 0, 2, 2)];
  const { marks } = checked(designOf(plan), { ...RULES, outline: { width: 8, height: 4 } }, plan);
  expect(marks.filter(({ kind }) => kind === 'flag')).toMatchObject([
    { x: 7, y: 0, w: 2, h: 2, crossed: false },
    { x: 3, y: 0, w: 1, h: 2, crossed: true },
  ]);
});

test('an overlap too small to see is ringed in the SVG', () => {
  const plan = [placed('a', 0, 0, 500, 500), placed('b', 499.99, 499.99, 500, 500)];
  expect(writeSvg('test', checked(designOf(plan), RULES, plan))).toMatch(
    /<circle cx="524" cy="524" r="8" fill="none" stroke="#c4261d"/,
  );
});

test('a missing block stands dashed beside the plan, and every block keeps its index', () => {
  const plan = [placed('a', 0, 0, 4, 2), placed('b', 4, 0, 3, 3), placed('c', 7, 0, 2, 2)];
  const { marks, bounds } = checked(designOf(plan), RULES, [plan[0], plan[2]]);
  const blocks = marks.flatMap((mark) => (mark.kind === 'box' && mark.label ? [mark] : []));
  expect(blocks).toMatchObject([
    { item: 0, label: 'a' },
    { item: 1, label: 'b (missing)', dashed: true },
    { item: 2, label: 'c', x: 7 },
  ]);
  expect(blocks[1].x).toBeGreaterThan(9);
  expect(bounds.w).toBeCloseTo(blocks[1].x + 3);
});
