import fc from 'fast-check';
import { expect, test } from 'vitest';
import { overlapArea } from '../geometry';
import { Layout } from './layout';
import { hasOverlap } from './overlaps';

test('the sweep agrees with trying every pair, and blocks that only touch do not overlap', () => {
  const [place, side] = [fc.nat(9), fc.integer({ min: 1, max: 3 })];
  const block = fc.record({ x: place, y: place, w: side, h: side, orientation: fc.constant('N' as const) });
  fc.assert(
    fc.property(fc.array(block, { maxLength: 7 }), (plan) => {
      const some = plan.some((a, at) => plan.slice(at + 1).some((b) => overlapArea(a, b) > 0));
      expect(hasOverlap(Layout.of(plan))).toBe(some);
    }),
    { numRuns: 500 },
  );
});
