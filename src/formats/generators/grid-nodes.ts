/** Finds the layers of a grid from node names that carry coordinates: `g12_30`, `n1_8116_1098`. */
import { group, least } from 'd3-array';

export interface GridLayer {
  name: string;
  nodeCount: number;
  columns: number;
  rows: number;
  /** One node stands for each cell that has any, which bounds what a map must record. */
  cells: { column: number; row: number; signal: string }[];
}

const PLACED = /^(?:([a-z]+\d*)_|([a-z]+))(\d+)_(\d+)$/;
const MOST_CELLS_ALONG = 32;
const MOST_LAYERS = 8;
const FEWEST_CELLS_ALONG = 3;

interface PlacedNode {
  name: string;
  layer: string;
  x: number;
  y: number;
}

/** The layers with the most nodes come first. */
export function gridLayers(names: string[]): GridLayer[] {
  const placed = names.flatMap((name): PlacedNode[] => {
    const match = PLACED.exec(name);
    return match ? [{ name, layer: match[1] ?? match[2], x: Number(match[3]), y: Number(match[4]) }] : [];
  });
  return [...group(placed, ({ layer }) => layer)]
    .map(([name, nodes]) => sampled(name, nodes))
    .filter(({ columns, rows }) => Math.min(columns, rows) >= FEWEST_CELLS_ALONG)
    .sort((a, b) => b.nodeCount - a.nodeCount)
    .slice(0, MOST_LAYERS);
}

function sampled(name: string, nodes: PlacedNode[]): GridLayer {
  const [across, up] = [axisOf(nodes.map(({ x }) => x)), axisOf(nodes.map(({ y }) => y))];
  const byCell = group(nodes, ({ x, y }) => up.cellOf(y) * across.count + across.cellOf(x));
  const cells = [...byCell].map(([cell, members]) => ({
    column: cell % across.count,
    row: Math.floor(cell / across.count),
    signal: `v(${least(members, (member) => member.name)?.name})`,
  }));
  return { name, nodeCount: nodes.length, columns: across.count, rows: up.count, cells };
}

function axisOf(coordinates: number[]): { count: number; cellOf: (coordinate: number) => number } {
  const distinct = [...new Set(coordinates)].sort((a, b) => a - b);
  const count = Math.min(distinct.length, MOST_CELLS_ALONG);
  const span = distinct[distinct.length - 1] - distinct[0] || 1;
  return { count, cellOf: (at) => Math.min(count - 1, Math.floor(((at - distinct[0]) * count) / span)) };
}
