/** Pictures of a B*-tree: by itself, over its plan, and the contour that packs it. */
import { hierarchy, tree as tidyTree } from 'd3-hierarchy';
import type { Design, Point, Rect } from '../../engine/floorplan/design';
import { NONE, type BStarTree } from '../../engine/floorplan/tree/b-star-tree';
import { centreOf, type Drawing, type Mark } from '../../formats/drawing';
import type { Colour } from '../../formats/palette';

const NAMED_UP_TO = 24;
const HEIGHT_OVER_WIDTH = 1.25;

export function drawTree(tree: BStarTree, design: Design, fills: Colour[]): Drawing {
  // A missing child keeps its place, so that a lone child still leans to its own side.
  const childrenOf = (node: number) =>
    node === NONE || (tree.left[node] === NONE && tree.right[node] === NONE)
      ? undefined
      : [tree.left[node], tree.right[node]];
  const root = tidyTree<number>().size([1, HEIGHT_OVER_WIDTH])(hierarchy(tree.root, childrenOf));
  const points: Point[] = [];
  for (const { data, x, y } of root.descendants())
    if (data !== NONE) points[data] = { x, y: HEIGHT_OVER_WIDTH - y };

  const radius = Math.max(2.5, Math.min(9, 42 / Math.sqrt(tree.count)));
  const nodes = points.flatMap((point, node): Mark[] => {
    const item = tree.blockAt[node];
    const dot: Mark = { kind: 'dot', ...point, radius, item, fill: fills[item], stroke: 'ink', width: 0.8 };
    const name: Mark = {
      kind: 'text',
      ...point,
      text: design.blocks[item].name,
      align: 'middle',
      offset: [0, radius + 8],
    };
    return tree.count <= NAMED_UP_TO ? [dot, name] : [dot];
  });
  return {
    bounds: { x: 0, y: 0, w: 1, h: HEIGHT_OVER_WIDTH },
    marks: [...edges(tree, points, false), ...nodes],
  };
}

export function drawTreeOnPlan(tree: BStarTree, plan: Rect[]): Mark[] {
  return edges(
    tree,
    Array.from(tree.blockAt, (block) => centreOf(plan[block])),
    true,
  );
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
  return [...later, { kind: 'line', points, stroke: 'series6', width: 3 }];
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

function edges(tree: BStarTree, points: Point[], onPlan: boolean): Mark[] {
  return [...tree.parent].flatMap((parent, node): Mark[] => {
    if (parent === NONE) return [];
    const stroke = tree.left[parent] === node ? 'series0' : 'series1';
    return [
      {
        kind: 'line',
        points: [points[parent], points[node]],
        stroke,
        width: 1.5,
        arrow: onPlan,
        opacity: onPlan ? 0.55 : 1,
      },
    ];
  });
}
