import type { PlacedBlock } from '../../engine/floorplan/design';
import { boundsOf, centreOf, type Point, type Rect } from '../../engine/geometry';
import { CORE_RULES, type Core } from '../../engine/pipeline/core';
import { visitsOf, type PathGraph, type Pipelining } from '../../engine/pipeline/graph';
import { drawPlan } from '../floorplan/plan';
import type { Drawing, Mark } from '../marks';
import { ON_FILL, ROLE_COLOURS, seriesColour } from '../palette';
import { edgeFills, NEUTRAL_FILL } from './bars';

/** Between the lines of two paths, relative to the die's side. */
const LANE = 0.006;

/** The plan with each path's wires in its colour, and a dot for each flip-flop. Marks pick edges. */
export function drawCore(
  core: Core,
  graph: PathGraph,
  blocks: PlacedBlock[],
  design: Pipelining | undefined,
): Drawing {
  const edgeOf = core.design.blocks.map(({ name }) =>
    graph.edges.findIndex((edge) => edge.kind === 'block' && edge.name === name),
  );
  const fills = edgeFills(graph);
  const plan = drawPlan(core.design, CORE_RULES, blocks, {
    fills: edgeOf.map((edge) => fills[edge] ?? NEUTRAL_FILL),
  });
  const marks = plan.marks.map((mark): Mark => {
    const edge = mark.item === undefined ? -1 : edgeOf[mark.item];
    return { ...mark, item: edge < 0 ? undefined : edge };
  });
  const flipFlops: Mark[] = [];
  const dot = (at: Point, item: number) =>
    flipFlops.push({ kind: 'dot', ...at, item, radius: 2.6, fill: '#ffffff', stroke: ON_FILL, width: 1.2 });
  const shares = (edge: number) =>
    design?.[edge].map((offset) => offset / graph.edges[edge].delay || 0) ?? [];

  const die = boundsOf(blocks);
  const visits = visitsOf(graph);
  for (const { edge, from, to } of core.links) {
    const routes = visits[edge].map((path) => {
      const shift = ((path % 8) - 3.5) * LANE * Math.sqrt(die.w * die.h);
      // The light theme's colours in both themes, because the blocks beneath are pale.
      const points = route(blocks[from], blocks[to], shift);
      marks.push({
        kind: 'line',
        points,
        item: edge,
        stroke: ROLE_COLOURS[seriesColour(path)],
        width: 1.7,
        opacity: 0.8,
      });
      return points;
    });
    if (routes.length > 0) for (const share of shares(edge)) dot(along(routes[0], share), edge);
  }
  // Within a block, delay runs from left to right along its foot.
  edgeOf.forEach((edge, block) => {
    const { x, y, w, h } = blocks[block];
    if (edge >= 0)
      for (const share of shares(edge)) dot({ x: x + w * (0.1 + 0.8 * share), y: y + 0.14 * h }, edge);
  });
  return { bounds: plan.bounds, marks: [...marks, ...flipFlops] };
}

/** Across, then up or down. It keeps a little above the centres, where the names are. */
function route(from: Rect, to: Rect, shift: number): Point[] {
  const [start, end] = [from, to].map((block) => {
    const { x, y } = centreOf(block);
    return { x: x + shift, y: y + 0.25 * block.h + shift };
  });
  return [start, { x: end.x, y: start.y }, end];
}

function along([start, corner, end]: Point[], share: number): Point {
  const across = Math.abs(corner.x - start.x);
  const gone = share * (across + Math.abs(end.y - corner.y));
  return gone <= across
    ? { x: start.x + Math.sign(corner.x - start.x) * gone, y: start.y }
    : { x: end.x, y: corner.y + Math.sign(end.y - corner.y) * (gone - across) };
}
