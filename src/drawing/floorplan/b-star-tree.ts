/** A B*-tree on its plan: the edges, the contour that packs it, and the plan as far as it is built. */
import { NONE, type BStarTree } from '../../engine/floorplan/tree/b-star-tree';
import { boundsOf, type Point, type Rect } from '../../engine/geometry';
import type { Drawing, Mark } from '../marks';
import { ON_FILL, ROLE_COLOURS } from '../palette';
import { insetOf } from './code-marks';

const MOST_ARROWS = 50;

/** Edges join the blocks' lower left corners, along their sides, which leaves the names clear. */
export function drawTreeOnPlan(tree: BStarTree, plan: Rect[], blocks: number[]): Mark[] {
  const inset = insetOf(plan);
  const cornerOf = (node: number) => ({
    x: plan[tree.blockAt[node]].x + inset,
    y: plan[tree.blockAt[node]].y + inset,
  });
  return blocks.flatMap((block): Mark[] => {
    const node = tree.nodeOf[block];
    const parent = tree.parent[node];
    if (parent === NONE)
      return [{ kind: 'dot', ...cornerOf(node), radius: 3.5, fill: ON_FILL, meaning: 'Root' }];
    const [from, to] = [cornerOf(parent), cornerOf(node)];
    const isLeft = tree.left[parent] === node;
    const bends = Math.min(Math.abs(from.x - to.x), Math.abs(from.y - to.y)) > inset / 2;
    return [
      {
        kind: 'line',
        points: bends ? [from, { x: to.x, y: from.y }, to] : [from, to],
        // They lie on pale fills in both themes.
        stroke: isLeft ? ROLE_COLOURS.series0 : ROLE_COLOURS.series1,
        width: 1.5,
        arrow: plan.length <= MOST_ARROWS,
        meaning: isLeft ? 'To a left child' : 'To a right child',
      },
    ];
  });
}

/** The upper edge of these blocks, across the whole plan. */
export function drawContour(plan: Rect[], blocks: number[]): Mark {
  const end = Math.max(...plan.map(({ x, w }) => x + w));
  const points = upperEdge(
    blocks.map((block) => plan[block]),
    end,
  );
  return { kind: 'line', points, stroke: 'series6', width: 3, meaning: 'Contour' };
}

/** The plan without the blocks still to come. The first of them waits above it, so as not to tell where it lands. */
export function withoutBlocks({ bounds, marks }: Drawing, plan: Rect[], toCome: number[]): Drawing {
  const hidden = new Set(toCome);
  const tells = (mark: Mark) =>
    mark.kind === 'flag' ||
    hidden.has(mark.item ?? NONE) ||
    (mark.kind === 'box' &&
      toCome.some((block) => (['x', 'y', 'w', 'h'] as const).every((key) => plan[block][key] === mark[key])));
  const gap = 0.06 * bounds.h;
  const shelf = {
    x: bounds.x,
    y: bounds.y + bounds.h + gap,
    w: bounds.w,
    h: Math.max(...plan.map(({ h }) => h)),
  };
  const waiting = marks.flatMap((mark): Mark[] => {
    if (mark.kind !== 'box' || mark.item === undefined || mark.item !== toCome.at(0)) return [];
    const [x, y] = [shelf.x + shelf.w - mark.w, shelf.y];
    return [
      { ...mark, x, y, dashed: true, width: 1.5 },
      { kind: 'text', x, y: y + mark.h / 2, text: 'next', align: 'end', offset: [-8, 0], fill: 'muted' },
    ];
  });
  return { bounds: boundsOf([bounds, shelf]), marks: [...marks.filter((mark) => !tells(mark)), ...waiting] };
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
