/** The gates of a path and of the cone behind it, laid out from left to right. A mark picks its net. */
import { Graph, layout } from '@dagrejs/dagre';
import { sum } from 'd3-array';
import type { Point, Size } from '../../engine/geometry';
import type { Netlist } from '../../engine/timing/netlist';
import type { Drawing, Mark } from '../marks';
import { CONFLICT_LOOK, PATH_LOOK, type Need } from './captions';
import { SchematicParts } from './schematic-parts';

const STUB = 9;
const BETWEEN_COLUMNS = 32;
const MOST_GATES = 6;
const MOST_BESIDE = 5;
/** Any smaller, and names could not be read. */
const LEAST_SCALE = 0.76;
const OTHER_LOOK = { stroke: 'muted', width: 0.8, meaning: 'other wires' } satisfies Partial<Mark>;

/** How many gates in a row can be read in this width, anywhere along the path. */
export function stretchFor(netlist: Netlist, path: number[], needs: Need[], width: number): number {
  const parts = new SchematicParts(netlist, needs);
  const columns = path.map((net, at) =>
    Math.max(
      (at > 0 ? parts.gateSize(net) : parts.tagSize(net)).width,
      ...(at + 1 < path.length ? parts.inputsOf(path[at + 1]) : []).map(
        (input) => parts.tagSize(input).width,
      ),
    ),
  );
  const fits = (gates: number) =>
    columns.every(
      (_, at) => LEAST_SCALE * (sum(columns.slice(at, at + gates + 1)) + gates * BETWEEN_COLUMNS) <= width,
    );
  let gates = MOST_GATES;
  while (gates > 1 && !fits(gates)) gates--;
  return gates;
}

/** `path` is nets. As many gates are drawn beside it as leave the names readable in `room`. */
export function drawSchematic(netlist: Netlist, path: number[], needs: Need[], room: Size): Drawing {
  const parts = new SchematicParts(netlist, needs);
  for (let beside = MOST_BESIDE; ; beside--) {
    const drawing = drawGates(parts, path, drawnNets(parts, path, beside));
    const { w, h } = drawing.bounds;
    if (beside === 0 || Math.min(room.width / w, room.height / h) >= LEAST_SCALE) return drawing;
  }
}

const isNeeded = ({ needs }: SchematicParts, net: number) => needs.some((need) => need.net === net);

/** The path's gates, then the nearest behind them; first of all those that drive a side input in conflict. */
function drawnNets(parts: SchematicParts, path: number[], beside: number): Set<number> {
  const drawn = new Set(path.slice(1));
  const waiting = [...drawn]
    .flatMap((net) => parts.inputsOf(net))
    .sort((a, b) => Number(isNeeded(parts, b)) - Number(isNeeded(parts, a)));
  for (let at = 0; at < waiting.length && drawn.size < path.length - 1 + beside; at++) {
    const net = waiting[at];
    if (parts.netlist.driver[net] < 0 || drawn.has(net) || net === path[0]) continue;
    drawn.add(net);
    waiting.push(...parts.inputsOf(net));
  }
  return drawn;
}

function drawGates(parts: SchematicParts, path: number[], gates: Set<number>): Drawing {
  const { driver, gateNames } = parts.netlist;
  const wires = [...gates].flatMap((to) =>
    parts.inputsOf(to).map((from, pin) => {
      const lit = path.indexOf(to) > 0 && path[path.indexOf(to) - 1] === from;
      const needed = parts.needs.some(({ net, gate }) => net === from && gate === gateNames[driver[to]]);
      return { from, to, pin, lit, look: lit ? PATH_LOOK : needed ? CONFLICT_LOOK : OTHER_LOOK };
    }),
  );
  const graph = new Graph({ multigraph: true }).setGraph({
    rankdir: 'LR',
    nodesep: 6,
    ranksep: BETWEEN_COLUMNS,
    edgesep: 7,
  });
  const nets = new Set([...path, ...gates, ...wires.map(({ from }) => from)]);
  const sizeOf = (net: number) => (gates.has(net) ? parts.gateSize(net) : parts.tagSize(net));
  for (const net of nets) graph.setNode(String(net), sizeOf(net));
  wires.forEach(({ from, to, lit }, at) =>
    graph.setEdge(String(from), String(to), { weight: lit ? 8 : 1 }, String(at)),
  );
  layout(graph);
  const centre = (net: number) => flip(graph.node(String(net)) as Point);
  const slotsOf = (net: number) =>
    wires
      .filter(({ to }) => to === net)
      .sort((a, b) => centre(b.from).y - centre(a.from).y || a.pin - b.pin)
      .map(({ pin }) => pin);
  // A wire runs level until it is clear of the widest name in its column.
  const reach = (net: number) =>
    Math.max(...[...nets].map((other) => (centre(other).x === centre(net).x ? sizeOf(other).width / 2 : 0)));

  const lines = wires.map(({ from, to, pin, look }, at): Mark => {
    const bends = (graph.edge(String(from), String(to), String(at)) as { points: Point[] }).points
      .slice(1, -1)
      .map(flip);
    const [start, end] = [centre(from), centre(to)];
    const y = end.y + parts.slotHeight(to, slotsOf(to).indexOf(pin));
    const points = [
      { x: start.x + (gates.has(from) ? parts.bodySize(from) : sizeOf(from)).width / 2, y: start.y },
      { x: start.x + reach(from) + STUB / 2, y: start.y },
      ...(bends.length > 1 ? bends : []),
      { x: end.x - reach(to) - STUB, y },
      { x: end.x - parts.bodySize(to).width / 2, y },
    ];
    return { kind: 'line', points, ...look };
  });
  const symbols = [...nets].flatMap((net) => {
    const { stroke } = path.includes(net) ? PATH_LOOK : isNeeded(parts, net) ? CONFLICT_LOOK : OTHER_LOOK;
    return gates.has(net)
      ? parts.gate(net, centre(net), slotsOf(net), stroke)
      : parts.tag(net, centre(net), stroke);
  });
  const { width = 1, height = 1 } = graph.graph() as { width?: number; height?: number };
  return { bounds: { x: 0, y: -height, w: width, h: height }, marks: [...lines, ...symbols] };
}

const flip = ({ x, y }: Point): Point => ({ x, y: -y });
