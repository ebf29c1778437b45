import type { MixedDesign } from '../../engine/macro/design';
import type { Drawing } from '../../formats/drawing';
import { fillColour } from '../../formats/palette';
import type { Packing } from '../../jobs/macro/spec';
import { drawTree, type TreeNode } from '../../views/tree-layout';

const NAMED_UP_TO = 6;

/** The paper's Figure 3: a chain of branch nodes, with a packing subtree on the left of each. */
export function drawMpTree(
  { components }: MixedDesign,
  { nodes, subtrees }: Packing,
  height: number,
): Drawing {
  const packed = nodes.map(({ macros, subtree, beside, above }): TreeNode => ({
    item: macros[0],
    name: nodes.length > NAMED_UP_TO ? '' : (components[macros[0]].name.split('/').at(-1) ?? ''),
    fill: fillColour(subtree + 1),
    children: [above, beside],
  }));
  const branches = subtrees.map(({ root }, at): TreeNode => ({
    name: '',
    fill: 'ink',
    children: [root, at + 1 < subtrees.length ? nodes.length + at + 1 : -1],
  }));
  return drawTree([...packed, ...branches], nodes.length, height);
}
