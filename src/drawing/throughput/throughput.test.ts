import { expect, test } from 'vitest';
import { indices } from '../../engine/numeric';
import { drawCycleBars } from './cycle-bars';
import { routeChannels } from './routes';

test('a loop through a row of blocks goes out below their names and comes back above them', () => {
  const plan = indices(3).map((at) => ({ x: 40 * at, y: 0, w: 40, h: 40 }));
  const channels = indices(3).map((from) => ({
    from,
    to: (from + 1) % 3,
    length: 40,
    elements: 0,
    delay: 1,
  }));
  const heights = routeChannels(plan, channels, [0, 1, 2], [0, 1, 2]).map(({ at }) => at(0.5).y);
  expect(Math.max(heights[0], heights[1])).toBeLessThan(15);
  expect(heights[2]).toBeGreaterThan(30);
  expect(heights[2]).toBeLessThan(40);
});

test.each([1, 2])('a loop bows outwards, whichever way it turns (%i)', (step) => {
  const plan = [
    [0, 0],
    [40, 0],
    [0, 40],
  ].map(([x, y]) => ({ x, y, w: 40, h: 40 }));
  const channels = indices(3).map((from) => ({
    from,
    to: (from + step) % 3,
    length: 40,
    elements: 0,
    delay: 1,
  }));
  const middles = routeChannels(plan, channels, [0, 1, 2], [0, 1, 2]).map(({ at }) => at(0.5));
  expect(middles.filter(({ x, y }) => x >= 20 && y >= 20 && x + y <= 80)).toEqual([]);
});

test('every cycle is named where there is room, and otherwise the one on show', () => {
  const named = (count: number) => {
    const bars = {
      means: indices(count).fill(2),
      nameOf: (cycle: number) => `loop${cycle}`,
      setSize: 1,
      critical: 0,
      shown: 1,
    };
    const { marks } = drawCycleBars(bars, { width: 240, height: 200 });
    return marks.flatMap((mark) => (mark.kind === 'text' ? (/loop\d+/.exec(mark.text) ?? []) : []));
  };
  expect(named(3)).toEqual(['loop0', 'loop1', 'loop2']);
  expect(named(100)).toEqual(['loop1']);
});
