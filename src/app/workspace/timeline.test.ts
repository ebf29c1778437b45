import { expect, test } from 'vitest';
import { Timeline } from './timeline';

const frameAt = (moves, total, phase = 'anneal') => ({
  moves,
  seconds: moves / 10,
  progress: moves / total,
  phase,
  metrics: {},
  picture: { layout: new Float64Array(125) },
});

test('a long run stays within its memory, evenly covered, and keeps where each phase began', () => {
  const timeline = new Timeline(100_000);
  let most = 0;
  for (let moves = 0; moves < 50_000; moves++) {
    timeline.add([frameAt(moves, 50_000, moves < 3 ? 'hot' : 'cold')]);
    most = Math.max(most, timeline.frames.length);
  }
  const kept = timeline.frames.map(({ moves }) => moves);
  expect(most * 1000).toBeLessThanOrEqual(100_000);
  expect(kept).toEqual(expect.arrayContaining([0, 3, 49_999]));
  expect(Math.max(...kept.slice(1).map((moves, at) => moves - kept[at]))).toBeLessThan(50_000 / 20);
});

test('a position shows the last frame at or before it', () => {
  const timeline = new Timeline(Infinity);
  timeline.add([0, 10, 20].map((moves) => frameAt(moves, 20)));
  expect([-1, 9, 10, 99].map((moves) => timeline.at('moves', moves)?.moves)).toEqual([0, 0, 10, 20]);
  expect(timeline.at('seconds', 1.5)?.moves).toBe(10);
});
