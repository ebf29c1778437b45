import { expect, test } from 'vitest';
import type { PathsDocument } from '../../formats/pipeline/document';
import { changeEdge, removeEdge } from './edits';

const DOCUMENT: PathsDocument = {
  edges: [
    { name: 'A', kind: 'block' },
    { name: 'w', kind: 'wire', from: 'A', to: 'B' },
    { name: 'B', kind: 'block' },
  ],
  paths: [
    { name: 'p', edges: ['A', 'w', 'B'] },
    { name: 'q', edges: ['A'] },
  ],
};

test('wires and paths follow a renamed block', () => {
  const { edges, paths } = changeEdge(DOCUMENT, 0, { name: 'Z' });
  expect([edges[1].from, paths[0].edges]).toEqual(['Z', ['Z', 'w', 'B']]);
});

test('nothing refers to a removed block', () => {
  expect(removeEdge(DOCUMENT, 0)).toEqual({
    edges: [DOCUMENT.edges[2]],
    paths: [{ name: 'p', edges: ['B'] }],
  });
});
