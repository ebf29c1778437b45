/** Where the nodes of a code's tree or graph go, in pixels with y downwards. A layout is at least as large as its room. */
import { hierarchy, tree as tidyTree } from 'd3-hierarchy';
import { relationOf, type ConstraintGraph } from '../../engine/floorplan/packing/pair-relations';
import type { SequencePair } from '../../engine/floorplan/packing/sequence-pair';
import type { Part } from '../../engine/floorplan/slicing/parts';
import { NONE, type BStarTree } from '../../engine/floorplan/tree/b-star-tree';
import type { Point, Size } from '../../engine/geometry';
import { clamp, indices, sum } from '../../engine/numeric';

export interface Slot extends Point {
  parent: number;
  isLeft: boolean;
}

const SLOT = 16;
const MOST_STRETCH = 1.7;
const MOST_LEVEL = 60;

/** `nodes` are by block. `slots` are where a child could hang. */
export function layOutTree(
  tree: BStarTree,
  sizes: Size[],
  room: Size,
): Size & { nodes: Point[]; slots: Slot[] } {
  type Place = { node: number; parent: number; isLeft: boolean };
  const childrenOf = ({ node }: Place): Place[] =>
    node === NONE
      ? []
      : [tree.left[node], tree.right[node]].map((child, at) => ({
          node: child,
          parent: tree.blockAt[node],
          isLeft: at === 0,
        }));
  const { height: tall } = sizes[0];
  const widthOf = ({ node }: Place) =>
    node === NONE ? Math.min(SLOT, tall) : sizes[tree.blockAt[node]].width;
  const { places, ...size } = tidy(
    { node: tree.root, parent: NONE, isLeft: true },
    childrenOf,
    widthOf,
    tall,
    room,
  );
  const nodes: Point[] = [];
  const slots: Slot[] = [];
  for (const [{ node, parent, isLeft }, point] of places) {
    if (node === NONE) slots.push({ ...point, parent, isLeft });
    else nodes[tree.blockAt[node]] = point;
  }
  return { ...size, nodes, slots };
}

/** `sizes` and `nodes` are by place in the expression. */
export function layOutSlicingTree(parts: Part[], sizes: Size[], room: Size): Size & { nodes: Point[] } {
  const { places, ...size } = tidy(
    parts.length - 1,
    (at) => parts[at].operands,
    (at) => sizes[at].width,
    sizes[0].height,
    room,
  );
  return { ...size, nodes: places.sort(([a], [b]) => a - b).map(([, point]) => point) };
}

function tidy<Node>(
  root: Node,
  childrenOf: (node: Node) => Node[] | undefined,
  widthOf: (node: Node) => number,
  tall: number,
  room: Size,
): Size & { places: [Node, Point][] } {
  const nodes = tidyTree<Node>()
    .nodeSize([1, 1])
    .separation((a, b) => (widthOf(a.data) + widthOf(b.data) + tall / 2) / 2)(hierarchy(root, childrenOf))
    .descendants();
  const left = Math.min(...nodes.map(({ x, data }) => x - widthOf(data) / 2));
  const right = Math.max(...nodes.map(({ x, data }) => x + widthOf(data) / 2));
  const levels = nodes[0].height;
  const size = enlarged(room, { width: right - left, height: (1.45 * levels + 1) * tall });
  const stretch = Math.min(MOST_STRETCH, size.width / (right - left));
  const level = Math.min(MOST_LEVEL, (size.height - tall) / Math.max(1, levels));
  const places = nodes.map(({ x, depth, data }): [Node, Point] => [
    data,
    { x: size.width / 2 + stretch * (x - (left + right) / 2), y: tall / 2 + depth * level },
  ]);
  return { ...size, places };
}

export interface GraphEdge {
  /** `NONE` is the source, or the sink. */
  from: number;
  to: number;
  /** In twos: it is straight between these, and bends from one two to the next. */
  points: Point[];
}

const GAP = { along: 20, across: 5 };
const LANE = 4;

/**
 * Layers run from the source to the sink: rightwards for `left`, upwards for `below`. An edge that passes a layer has
 * a lane of its own there, on the side of each node that the pair dictates.
 */
export function layOutGraph(
  pair: SequencePair,
  graph: ConstraintGraph,
  relation: 'left' | 'below',
  sizes: Size[],
  room: Size,
): Size & { nodes: Point[]; edges: GraphEdge[] } {
  const [along, across] =
    relation === 'left' ? (['width', 'height'] as const) : (['height', 'width'] as const);
  const layerOf: number[] = [];
  for (const block of pair.order[1])
    layerOf[block] = Math.max(-1, ...graph.before[block].map((other) => layerOf[other])) + 1;
  const count = Math.max(...layerOf) + 1;
  const edges: GraphEdge[] = [
    ...graph.before.flatMap((others, to) =>
      (others.length > 0 ? others : [NONE]).map((from) => ({ from, to, points: [] })),
    ),
    ...graph.last.map((from) => ({ from, to: NONE, points: [] })),
  ];
  const layers = indices(count).map((layer) => {
    const blocks = [...pair.order[0]].filter((block) => layerOf[block] === layer);
    const passing = edges.filter(
      ({ from, to }) => from !== NONE && layerOf[from] < layer && layer < (layerOf[to] ?? count),
    );
    const lanes = passing.map((edge) => {
      const ends = [edge.from, edge.to].filter((end) => end !== NONE);
      const nearer = blocks.filter((block) =>
        ends.some((end) => relationOf(pair, block, end) === (relation === 'left' ? 'above' : 'left')),
      );
      return {
        edge,
        block: NONE,
        rank: nearer.length - 1 + (pair.rank[0][edge.from] + 0.5) / pair.count,
        breadth: LANE,
      };
    });
    const members = [
      ...blocks.map((block, rank) => ({ edge: undefined, block, rank, breadth: sizes[block][across] })),
      ...lanes,
    ];
    return {
      members: members.sort((a, b) => a.rank - b.rank),
      depth: Math.max(...blocks.map((block) => sizes[block][along])),
      breadth: sum(members.map(({ breadth }) => breadth)),
    };
  });
  const depths = sum(layers.map(({ depth }) => depth));
  const size = enlarged(room, {
    width: 0,
    height: 0,
    [along]: depths + GAP.along * count,
    [across]: Math.max(...layers.map(({ members, breadth }) => breadth + GAP.across * members.length)),
  });
  const pointAt = (far: number, aside: number) =>
    relation === 'left' ? { x: far, y: aside } : { x: aside, y: size.height - far };

  const nodes: Point[] = [];
  const gap = (size[along] - depths) / (count + 0.2);
  let near = 0.6 * gap;
  for (const { members, depth, breadth } of layers) {
    const spare = (size[across] - breadth) / members.length;
    let aside = spare / 2;
    for (const member of members) {
      const middle = aside + member.breadth / 2;
      const at = (far: number) => pointAt(far, middle);
      member.edge?.points.push(at(near), at(near + depth));
      if (!member.edge) {
        const [centre, half] = [near + depth / 2, sizes[member.block][along] / 2];
        nodes[member.block] = at(centre);
        for (const { from, to, points } of edges) {
          if (to === member.block)
            points.push(at(from === NONE ? 0 : near - clamp(gap / 4, 0, 6)), at(centre - half));
          if (from === member.block) points.push(at(centre + half), at(near + depth));
        }
      }
      aside += member.breadth + spare;
    }
    near += depth + gap;
  }
  for (const { to, points } of edges)
    if (to === NONE)
      points[points.length - 1] = {
        ...points[points.length - 1],
        ...(relation === 'left' ? { x: size.width } : { y: 0 }),
      };
  return { ...size, nodes, edges };
}

/** The room, grown in proportion until it holds what is needed. */
function enlarged(room: Size, needed: Size): Size {
  const factor = Math.max(1, needed.width / room.width, needed.height / room.height);
  return { width: factor * room.width, height: factor * room.height };
}
