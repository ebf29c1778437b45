import { expect, test } from 'vitest';
import { drawMpTree, MP_TREE_KEY } from './mp-tree';

test('only edges between macros have the key’s colours, and a deep tree’s dots stay apart', () => {
  const nodes = Array.from({ length: 20 }, (_, at) => ({
    macros: [at],
    subtree: 0,
    above: at < 18 ? at + 1 : -1,
    beside: at === 18 ? 19 : -1,
  }));
  const design = { components: nodes.map((_, at) => ({ name: `m${at}` })) };
  const subtrees = [0, -1].map((root, subtree) => ({ subtree, type: 'BL', root }));
  const { marks } = drawMpTree(
    design as never,
    { nodes, subtrees, contours: [], origins: [] },
    { width: 200, height: 200 },
  );
  const edgesOf = (name) => {
    const { stroke } = MP_TREE_KEY.find(({ meaning }) => meaning === name)!;
    return marks.filter((mark) => mark.kind === 'line' && mark.stroke === stroke).length;
  };
  expect([edgesOf('Stacked'), edgesOf('Beside')]).toEqual([18, 1]);
  expect(marks.filter((mark) => mark.kind === 'dot' && 2 * mark.radius >= 200 / 20)).toEqual([]);
});
