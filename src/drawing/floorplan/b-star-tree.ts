/** Pictures of a B*-tree: by itself, over its plan, and the contour that packs it. */
import type { Design } from '../../engine/floorplan/design';
import { NONE, type BStarTree } from '../../engine/floorplan/tree/b-star-tree';
import { centreOf, type Point, type Rect } from '../../engine/geometry';
import type { Drawing, Mark } from '../marks';
import type { Colour } from '../palette';
import { drawTree } from '../tree';

const HEIGHT_OVER_WIDTH = 1.25;

export function drawBStarTree(tree: BStarTree, design: Design, fills: Colour[]): Drawing {
  const nodes = Array.from(tree.blockAt, (item, node) => ({
    item,
    name: design.blocks[item].name,
    fill: fills[item],
    children: [tree.left[node], tree.right[node]],
  }));
  return drawTree(nodes, tree.root, HEIGHT_OVER_WIDTH);
}

export function drawTreeOnPlan(tree: BStarTree, plan: Rect[]): Mark[] {
  return [...tree.parent].flatMap((parent, node): Mark[] => {
    if (parent === NONE) return [];
    const points = [parent, node].map((end) => centreOf(plan[tree.blockAt[end]]));
    return [
      {
        kind: 'line',
        points,
        stroke: tree.left[parent] === node ? 'series0' : 'series1',
        width: 1.5,
        arrow: true,
        opacity: 0.55,
        meaning: tree.left[parent] === node ? 'To a left child' : 'To a right child',
      },
    ];
  });
}

/** The contour that `before` is dropped on, with the blocks still to come faded; by default the last contour. */
export function drawContour(tree: BStarTree, plan: Rect[], before: number | undefined): Mark[] {
  const order = packingOrder(tree);
  const count = before !== undefined && order.includes(before) ? order.indexOf(before) : order.length;
  const later = order
    .slice(count + 1)
    .map((block): Mark => ({ kind: 'box', ...plan[block], fill: 'paper', opacity: 0.75 }));
  const end = Math.max(...plan.map(({ x, w }) => x + w));
  const points = upperEdge(
    order.slice(0, count).map((block) => plan[block]),
    end,
  );
  return [...later, { kind: 'line', points, stroke: 'series6', width: 3, meaning: 'Contour' }];
}

/** The top of the rectangles, as a staircase from x = 0 to `end`. */
export function upperEdge(rects: Rect[], end: number): Point[] {
  const cuts = [...new Set([0, end, ...rects.flatMap(({ x, w }) => [x, x + w])])].sort((a, b) => a - b);
  return cuts.slice(1).flatMap((right, index) => {
    const left = cuts[index];
    // Edges that differ by rounding alone would leave a crack down to the floor.
    if (right - left < 1e-9 * end) return [];
    const middle = (left + right) / 2;
    const y = rects.reduce(
      (top, rect) => (rect.x < middle && middle < rect.x + rect.w ? Math.max(top, rect.y + rect.h) : top),
      0,
    );
    return [
      { x: left, y },
      { x: right, y },
    ];
  });
}

function packingOrder(tree: BStarTree): number[] {
  const order: number[] = [];
  for (const pending = [tree.root]; pending.length > 0;) {
    const node = pending.pop() ?? NONE;
    if (node === NONE) continue;
    order.push(tree.blockAt[node]);
    pending.push(tree.right[node], tree.left[node]);
  }
  return order;
}
