import type { PlacedBlock } from '../../engine/floorplan/design';
import { centreOf, type Point, type Rect } from '../../engine/geometry';
import { CORE_RULES, type Core } from '../../engine/pipeline/core';
import { visitsOf, type PathGraph, type Pipelining } from '../../engine/pipeline/graph';
import { drawPlan } from '../floorplan/plan';
import type { Drawing, Mark } from '../marks';
import { quietBlocks, tinted } from '../quiet-blocks';
import { PLAN_LOOKS } from './looks';

const OFF_PATH = tinted('faint', 'Other blocks');
/** How far beside the middles of its blocks a wire runs, relative to their sides. */
const ASIDE = 0.3;

/** The plan, with the blocks, wires and flip-flops of one path standing out, or those of all. Marks pick edges. */
export function drawCore(
  core: Core,
  graph: PathGraph,
  blocks: PlacedBlock[],
  design: Pipelining | undefined,
  path?: number,
): Drawing {
  const edgeOf = core.design.blocks.map(({ name }) =>
    graph.edges.findIndex((edge) => edge.kind === 'block' && edge.name === name),
  );
  const visits = visitsOf(graph);
  const isLit = (edge: number) => edge >= 0 && visits[edge].some((each) => each === (path ?? each));
  const plan = drawPlan(core.design, CORE_RULES, blocks);
  const ground = quietBlocks(plan.marks, (block) =>
    isLit(edgeOf[block]) ? PLAN_LOOKS.onPath : OFF_PATH,
  ).map((mark): Mark => {
    const edge = mark.item === undefined ? -1 : edgeOf[mark.item];
    return { ...mark, item: edge < 0 ? undefined : edge };
  });
  const flipFlops = (edge: number, at: (share: number) => Point): Mark[] =>
    (isLit(edge) ? (design?.[edge] ?? []) : []).map((offset) => ({
      ...PLAN_LOOKS.flipFlop,
      ...at(offset / graph.edges[edge].delay || 0),
      item: edge,
    }));

  const wires = core.links
    .filter(({ edge }) => visits[edge].length > 0)
    .map(({ edge, from, to }) => ({ item: edge, points: route(blocks[from], blocks[to]) }));
  const width = path === undefined ? 1.2 : PLAN_LOOKS.wire.width;
  const marks = ground.concat(
    wires.filter(({ item }) => !isLit(item)).map(({ points }) => ({ ...PLAN_LOOKS.otherWire, points })),
    wires.filter(({ item }) => isLit(item)).map((wire) => ({ ...PLAN_LOOKS.wire, ...wire, width })),
    wires.flatMap(({ item, points }) => flipFlops(item, (share) => along(points, share))),
    // Within a block, delay runs from left to right along its foot.
    blocks.flatMap(({ x, y, w, h }, block) =>
      flipFlops(edgeOf[block], (share) => ({ x: x + w * (0.1 + 0.8 * share), y: y + 0.14 * h })),
    ),
  );
  return { bounds: plan.bounds, marks };
}

/** Across, then up or down. It keeps to its right, clear of the names and of a wire that runs the other way. */
function route(from: Rect, to: Rect): Point[] {
  const [a, b] = [from, to].map(centreOf);
  const [across, up] = [b.x > a.x ? 1 : -1, b.y > a.y ? 1 : -1];
  const x = b.x + up * ASIDE * Math.min(from.w, to.w);
  const y = a.y - across * ASIDE * Math.min(from.h, to.h);
  const leaves = a.x + across * ASIDE * from.w;
  const arrives = b.y - up * ASIDE * to.h;
  // Blocks that face each other are joined straight.
  if (y > to.y && y < to.y + to.h)
    return [leaves, leaves, b.x - across * ASIDE * to.w].map((end) => ({ x: end, y }));
  if (x > from.x && x < from.x + from.w)
    return [a.y + up * ASIDE * from.h, a.y + up * ASIDE * from.h, arrives].map((end) => ({ x, y: end }));
  return [
    { x: leaves, y },
    { x, y },
    { x, y: arrives },
  ];
}

function along([start, corner, end]: Point[], share: number): Point {
  const [first, second] = [start, end].map(({ x, y }) => Math.hypot(corner.x - x, corner.y - y));
  const past = share * (first + second) - first;
  const [towards, part] = past < 0 ? [start, -past / first] : [end, past / second || 0];
  return { x: corner.x + part * (towards.x - corner.x), y: corner.y + part * (towards.y - corner.y) };
}
