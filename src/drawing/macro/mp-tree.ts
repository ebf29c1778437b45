import type { Point, Size } from '../../engine/geometry';
import type { MixedDesign } from '../../engine/macro/design';
import type { Drawing, Mark } from '../marks';
import { fillColour, seriesColour } from '../palette';
import { drawTree, type TreeNode } from '../tree';
import { withoutSharedEnd, type Positions } from './placement';

/** A node of the MP-tree. Its children are indices of nodes, or -1. */
export interface TreeEntry {
  macros: number[];
  subtree: number;
  beside: number;
  above: number;
}

export interface Packing {
  nodes: TreeEntry[];
  /** In packing order. `type` is BL, BR, TL or TR. */
  subtrees: { subtree: number; type: string; root: number }[];
  /** Bottom and top in turn. */
  contours: Point[][];
  /** Each movable macro, and its centre in the global placement. */
  origins: (Point & { macro: number })[];
}

const NAMED_UP_TO = 6;

/** What `drawMpTree` draws, apart from the macros, which have the colours that they have in the plan. */
export const MP_TREE_KEY: Mark[] = [
  { kind: 'dot', x: 0, y: 0, radius: 4, fill: 'ink', meaning: 'Corner' },
  { kind: 'line', points: [], stroke: seriesColour(0), width: 2, meaning: 'Stacked' },
  { kind: 'line', points: [], stroke: seriesColour(1), width: 2, meaning: 'Beside' },
];

/** The paper's Figure 3: a chain of branch nodes, with a packing subtree on the left of each. */
export function drawMpTree({ components }: MixedDesign, { nodes, subtrees }: Packing, room: Size): Drawing {
  const names = withoutSharedEnd(nodes.map(({ macros }) => components[macros[0]].name));
  const packed = nodes.map(({ macros, subtree, beside, above }, at): TreeNode => ({
    item: macros[0],
    name: nodes.length > NAMED_UP_TO ? '' : names[at].split('/').slice(-2).join('/'),
    fill: fillColour(subtree + 1),
    children: [above, beside],
  }));
  const branches = subtrees.map(({ root }, at): TreeNode => ({
    name: '',
    fill: 'ink',
    children: [root, at + 1 < subtrees.length ? nodes.length + at + 1 : -1],
  }));
  const drawing = drawTree([...packed, ...branches], nodes.length, room.height / room.width);
  // Edges come in the order of their parents. Those of branch nodes say nothing of where a macro lies.
  const packedEdges = packed.flatMap(({ children }) => children).filter((child) => child >= 0).length;
  const edges = drawing.marks.filter((mark) => mark.kind === 'line');
  for (const edge of edges.slice(packedEdges)) edge.stroke = 'faint';
  // A deep tree's dots would hide its edges.
  const dots = drawing.marks.filter((mark) => mark.kind === 'dot');
  const levels = new Set(dots.map(({ y }) => y)).size;
  for (const dot of dots) dot.radius = Math.min(dot.radius, Math.max(2.5, room.height / levels / 3));
  return drawing;
}

/** The two contours, and an arrow to each macro from where the global placement had it. */
export function drawPacking(
  { packing, centres }: Positions & { packing?: Packing },
  contours: boolean,
  arrows: boolean,
): Mark[] {
  if (!packing) return [];
  const lines = packing.contours.map((points, at): Mark => ({
    kind: 'line',
    points,
    stroke: at % 2 ? 'series1' : 'series2',
    width: 2.5,
    meaning: at % 2 ? 'Top contour' : 'Bottom contour',
  }));
  const moves = packing.origins.map(({ macro, x, y }): Mark => {
    const to = { x: centres[2 * macro], y: centres[2 * macro + 1] };
    return {
      kind: 'line',
      points: [{ x, y }, to],
      stroke: 'series4',
      width: 1.2,
      arrow: true,
      meaning: 'From the global placement',
    };
  });
  return [...(contours ? lines : []), ...(arrows ? moves : [])];
}
