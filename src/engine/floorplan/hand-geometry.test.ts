import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ORIENTATIONS, overlapArea } from '../geometry';
import { checkPlan } from './checker';
import { handleAt, HANDLES, moved, nudged, reshaped, spanned, stretched, turned } from './hand-geometry';

const RULES = { pads: 'fixed', pins: 'centre', rotation: true } as const;
const wall = { x: 10, y: 0, w: 3.3, h: 8 };
const magnets = { rects: [wall], reach: 0.3, step: 0.1, least: 0 };
const block = { name: 'a', x: 2, y: 2, w: 2.25, h: 1, orientation: 'N' as const };
const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
const shift = fc.record({ x: between(-20, 20), y: between(-20, 20) });

test('a block meets an edge within reach, and otherwise lies on the grid', () => {
  expect(moved(block, { x: 5.9, y: 4.8 }, magnets)).toMatchObject({ x: 7.75, y: 7 });
  expect(moved(block, { x: 1.234, y: 0.1 }, magnets)).toMatchObject({ x: 3.2, y: 2 });
  expect(moved(block, { x: -9, y: -9 }, magnets)).toMatchObject({ x: 0, y: 0 });
  expect(moved(block, { x: 5.9, y: 30 }, magnets).x).toBe(7.9);
});

test('the checker finds no overlap between blocks that have snapped together, at any scale', () => {
  fc.assert(
    fc.property(
      between(1, 9),
      between(1, 9),
      between(-0.2, 0.2),
      fc.integer({ min: -6, max: 6 }),
      (w, x, slip, power) => {
        const unit = 10 ** power;
        const one = { ...block, x: 0, y: 0, w: w * unit, h: unit };
        const other = { ...one, name: 'b', x: (20 + x) * unit };
        const pulls = { rects: [other], reach: 0.3 * unit, step: 0.1 * unit, least: 0 };
        const plan = [moved(one, { x: other.x - one.w + slip * unit, y: 0 }, pulls), other];
        const blocks = plan.map(({ name }) => ({
          name,
          width: one.w,
          height: unit,
          rotatable: true,
          fixed: false,
        }));
        const { legal, deadSpace } = checkPlan({ name: '', blocks, pads: [], nets: [] }, RULES, plan);
        expect(legal).toBe(true);
        expect(deadSpace).toBeCloseTo(0, 9);
      },
    ),
  );
});

test('a nudge stops at an edge on its way, and the next one goes on', () => {
  const met = nudged({ ...block, x: 7 }, 'x', 1, magnets);
  expect(met.x).toBe(7.75);
  expect(overlapArea(met, wall)).toBe(0);
  expect(nudged(met, 'x', 1, magnets).x).toBe(8.75);
  expect(nudged(block, 'y', -5, magnets).y).toBe(0);
});

test('a stretch leaves the opposite sides where they are, and never turns a block inside out', () => {
  fc.assert(
    fc.property(fc.constantFrom(...HANDLES), shift, (handle, by) => {
      const { x, y, w, h } = stretched(block, handle, by, magnets);
      expect(Math.min(w, h)).toBeGreaterThanOrEqual(0.1);
      expect(handle.x < 0 ? x + w : x).toBeCloseTo(handle.x < 0 ? 4.25 : 2, 9);
      expect(handle.y < 0 ? y + h : y).toBeCloseTo(handle.y < 0 ? 3 : 2, 9);
      expect([handle.x ? 2.25 : w, handle.y ? 1 : h]).toEqual([2.25, 1]);
    }),
  );
  expect(stretched(block, { x: 1, y: 0 }, { x: 5.6, y: 0 }, magnets).w).toBe(8);
});

test('the checker accepts every shape that a soft block is pulled into, turned or in whole numbers', () => {
  const soft = { area: 36, minAspect: 0.5, maxAspect: 3 };
  const blocks = [{ name: 'a', width: 6, height: 6, soft, rotatable: true, fixed: false }];
  fc.assert(
    fc.property(
      fc.constantFrom(...HANDLES),
      shift,
      fc.constantFrom(...ORIENTATIONS),
      fc.boolean(),
      (handle, by, orientation, integer) => {
        const from = { name: 'a', x: 50, y: 50, w: 6, h: 6, orientation };
        const shape = reshaped(from, stretched(from, handle, by, magnets), handle, soft, integer);
        expect(
          checkPlan({ name: '', blocks, pads: [], nets: [], integer }, RULES, [shape]).violations,
        ).toEqual([]);
      },
    ),
  );
});

test('a turn exchanges the sides, keeps a mirror image, and is taken back by the next', () => {
  expect(turned({ ...block, orientation: 'FS' })).toMatchObject({
    x: 2,
    y: 2,
    w: 1,
    h: 2.25,
    orientation: 'FW',
  });
  expect(turned(turned(block))).toEqual(block);
});

test('a rectangle is drawn in any direction, and a line is none', () => {
  expect(spanned({ x: 9.8, y: 5.02 }, { x: 6.01, y: 1 }, magnets)).toEqual({ x: 6, y: 1, w: 4, h: 4 });
  expect(spanned({ x: 1, y: 1 }, { x: 5, y: 1.02 }, magnets)).toBeUndefined();
});

test('a handle is found near its place, but never in the middle of a small block', () => {
  expect(handleAt(block, { x: 4.3, y: 2.9 }, 0.2)).toEqual({ x: 1, y: 1 });
  expect(handleAt(block, { x: 3.125, y: 2.5 }, 50)).toBeUndefined();
});
