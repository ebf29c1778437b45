import fc from 'fast-check';
import { expect, test } from 'vitest';
import { overlapArea } from '../geometry';
import { checkOverlaps } from './check-overlaps';
import { ViolationList } from './violations';

function overlapsOf(boxes) {
  const found = new ViolationList();
  const solids = boxes.map(({ plain = true, ...box }, at) => {
    return { component: { name: `c${at}` }, box, parts: plain ? undefined : [box], slack: 1e-9 };
  });
  checkOverlaps(solids, false, found);
  return found;
}

test('the sweep counts what trying every pair counts, also past the end of the list', () => {
  const side = fc.integer({ min: 1, max: 9 });
  const box = fc.record({ x: fc.nat(15), y: fc.nat(15), w: side, h: side, plain: fc.nat(9).map(Boolean) });
  const property = fc.property(fc.array(box, { maxLength: 250, size: 'max' }), (boxes) => {
    const pairs = boxes.flatMap((a, at) => boxes.slice(0, at).filter((b) => overlapArea(a, b) > 0));
    const found = overlapsOf(boxes);
    expect([found.count, found.listed().length]).toEqual([pairs.length, Math.min(1000, pairs.length)]);
  });
  fc.assert(property, { numRuns: 60 });
});

test('a heap is counted, and does not crowd other faults out of the list', () => {
  const found = overlapsOf(Array.from({ length: 50_000 }, () => ({ x: 0, y: 0, w: 1, h: 1 })));
  expect(found.count).toBe((50_000 * 49_999) / 2);
  found.add('off-row', ['c0']);
  expect([found.listed().length, found.listed().at(-1).kind]).toEqual([1000, 'off-row']);
});
