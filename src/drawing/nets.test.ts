import { expect, test } from 'vitest';
import type { Line } from './marks';
import { drawWiring } from './nets';

const VIEW = { x: 0, y: 0, w: 10, h: 10 };
const end = (id: number) => ({ id, x: id % 100, y: Math.floor(id / 100) });
const net = (ids: number[], weight?: number) => ({ ends: ids.map(end), weight });
const draw = (nets) => drawWiring(nets, VIEW, 'Nets', 'ink');
const spans = (nets) =>
  (draw(nets).marks as Line[]).map(({ points, width }) => [
    points
      .map(({ x }) => x)
      .sort((a, b) => a - b)
      .join('-'),
    width,
  ]);

test('a net is a shortest tree over its ends', () => {
  expect(spans([net([0, 9, 1, 4])])).toEqual([
    ['0-1', 2],
    ['1-4', 2],
    ['4-9', 2],
  ]);
});

test('three nets between two ends are one line, as thick as one net of weight three', () => {
  expect(spans([net([0, 1]), net([1, 0]), net([0, 1]), net([2, 3], 3), net([4, 5])])).toEqual([
    ['0-1', 4],
    ['2-3', 4],
    ['4-5', 2],
  ]);
});

test('the note says what is left out, and the heaviest stay', () => {
  const many = Array.from({ length: 4000 }, (_, id) => net([id, id + 1], 1 + id));
  const { marks, note } = draw([...many, net([...Array(101).keys()])]);
  expect(note).toBe('Nets; the 3,000 heaviest of 4,000 links; without 1 net of over 100 ends');
  expect((marks.at(-1) as Line).points).toEqual([end(1000), end(1001)]);
});
