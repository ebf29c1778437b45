import { expect, test } from 'vitest';
import { checkPlan } from '../../engine/floorplan/checker';
import { keyOf } from '../key';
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

const meant = ({ marks }, meaning: string) => marks.filter((mark) => mark.meaning === meaning);
const ends = (drawing, meaning: string) =>
  meant(drawing, meaning).map(({ points }) => points.map(({ x, y }) => `${x},${y}`).join(' '));

test('an axis of symmetry lies between its pairs, upright or level, though one member strays', () => {
  const plan = [
    placed('a', 0, 0, 2, 2),
    placed('b', 4, 0, 2, 2),
    placed('c', 2, 2, 2, 1),
    placed('d', 3, 3, 2, 1),
  ];
  const symmetry = [{ name: 'g', pairs: [[0, 1]] as [number, number][], selves: [2, 3] }];
  const drawn = (blocks) => drawPlan({ ...designOf(blocks), symmetry }, RULES, blocks);
  expect(ends(drawn(plan), 'Axis of symmetry')).toEqual(['3,0 3,4']);
  const flipped = plan.map(({ name, x, y, w, h }) => placed(name, y, x, h, w));
  expect(ends(drawn(flipped), 'Axis of symmetry')).toEqual(['0,3 4,3']);
});

test('a limit, a tie to an edge and a region are drawn where they are, and in view', () => {
  const plan = [placed('a', 0, 0, 4, 2)];
  const design = designOf(plan);
  Object.assign(design.blocks[0], { edges: ['top'], region: { x: 0, y: 0, w: 5, h: 7 } });
  const drawing = drawPlan(design, { ...RULES, limit: { width: 9 } }, plan);
  expect(ends(drawing, 'Limit')).toEqual(['9,0 9,2']);
  expect(ends(drawing, 'Tied to this edge')).toEqual(['0,2 4,2']);
  expect(meant(drawing, 'Region')).toMatchObject([{ w: 5, h: 7 }]);
  expect(drawing.bounds).toEqual({ x: 0, y: 0, w: 9, h: 7 });
});

test('the key names the families that share a colour, and claims none where colours mean nothing', () => {
  const keyFor = (names: string[]) => {
    const plan = names.map((name, x) => placed(name, x, 0, 1, 1));
    return keyOf(drawPlan(designOf(plan), RULES, plan).marks).map(({ text }) => text);
  };
  expect(keyFor(['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i1', 'i2'])[0]).toBe('a, i (2)');
  const groups = ['tail', 'l2_bank (2)', 'CPU (2)', 'Other names'];
  expect(keyFor(['tail', 'l2_bank_10', 'l2_bank_11', 'CPU0', 'CPU_l1', '1', '2']).slice(0, 4)).toEqual(
    groups,
  );
  expect(keyFor(['head', 'body', 'tail'])[0]).toBe('Blocks; colours only tell them apart');
  expect(keyFor(['sb0', 'sb1', 'sb2'])).toEqual(['Blocks; colours only tell them apart', 'Bounding box']);
});
