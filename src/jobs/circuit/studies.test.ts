import { expect, test } from 'vitest';
import type { Waves } from '../../engine/circuit/waves';
import { arrivals, dropsOf, largestDifference } from './studies';

const wavesOf = (sweep: number[], signals: Record<string, number[]>): Waves => ({
  type: 'tran',
  sweepName: 'time',
  sweep: Float64Array.from(sweep),
  signals: Object.fromEntries(
    Object.entries(signals).map(([name, values]) => [name, Float64Array.from(values)]),
  ),
});

test('an arrival is interpolated, and a sink that never rises has none', () => {
  const waves = wavesOf([0, 1, 2], { 'v(clk)': [0, 2, 2], 'v(sink0)': [0, 0, 4], 'v(sink1)': [0, 0, 0] });
  expect(arrivals(waves, ['v(sink0)', 'v(sink1)'])).toEqual([0.75, NaN]);
});

test('a supply node drops from its level, and a ground node rises from zero', () => {
  const cells = ['v(a)', 'v(b)'].map((signal, column) => ({ column, row: 0, signal }));
  const waves = wavesOf([0, 2], { 'v(a)': [2, 1.5], 'v(b)': [0, 0.25] });
  const drops = dropsOf({ name: 'g', nodeCount: 2, columns: 2, rows: 1, cells }, waves, [0, 2]);
  expect(drops).toMatchObject({ worst: 0.5, worstTime: 2 });
  expect(drops.at(1)).toEqual([0.25, 0.125]);
});

test('runs with different time points are compared between them', () => {
  expect(
    largestDifference(wavesOf([0, 1, 2], { 'v(a)': [0, 1.5, 2] }), wavesOf([0, 2], { 'v(a)': [0, 2] })),
  ).toBe(0.5);
});
