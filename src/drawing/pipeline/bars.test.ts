import { expect, test } from 'vitest';
import type { PathGraph } from '../../engine/pipeline/graph';
import { drawBars } from './bars';

const graph = {
  period: 1,
  edges: [
    { name: 'fetch', kind: 'block', delay: 3.5 },
    { name: 'way', kind: 'wire', delay: 1 },
    { name: 'decode', kind: 'block', delay: 3.5 },
  ],
  paths: [{ name: 'front', edges: [0, 1, 2], weight: 1, loop: false }],
} as PathGraph;

test('a block too narrow for its name is named once, under its middle', () => {
  const { marks } = drawBars(graph, undefined, { width: 160, height: 100 });
  expect(marks.filter(({ kind, item }) => kind === 'text' && item !== undefined)).toMatchObject([
    { text: 'fetch', x: 35 },
    { text: 'decode', x: 125 },
  ]);
});
