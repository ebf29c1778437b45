/** What a design asks of its blocks, drawn over a plan. */
import type { Design, Edge, SymmetryGroup } from '../../engine/floorplan/design';
import { boundsOf, centreOf, type Point, type Rect } from '../../engine/geometry';
import type { Mark } from '../marks';
import { RULE } from '../palette';

type Places = (Rect | undefined)[];

const STYLE = { stroke: RULE, width: 1.5 } as const;

export function drawConstraints({ blocks, symmetry = [] }: Design, places: Places): Mark[] {
  const ties = blocks.flatMap(({ region, edges = [] }, block): Mark[] => {
    const placed = places[block];
    const sides = placed ? edges.map((edge) => sideOf(placed, edge)) : [];
    return [
      ...(region ? [{ kind: 'box', ...region, ...STYLE, dashed: true, meaning: 'Region' } as const] : []),
      ...sides.map((points): Mark => ({
        kind: 'line',
        points,
        ...STYLE,
        width: 5,
        meaning: 'Tied to this edge',
      })),
    ];
  });
  return [...ties, ...symmetry.flatMap((group) => drawSymmetry(group, places))];
}

export function sideOf({ x, y, w, h }: Rect, edge: Edge): Point[] {
  return [
    { x: edge === 'right' ? x + w : x, y: edge === 'top' ? y + h : y },
    { x: edge === 'left' ? x : x + w, y: edge === 'bottom' ? y : y + h },
  ];
}

/** The axis is the one, upright or level, that the members are nearest to keeping. */
function drawSymmetry({ pairs, selves }: SymmetryGroup, places: Places): Mark[] {
  const members = [...pairs, ...selves.map((block) => [block, block])]
    .map((pair) => pair.flatMap((block) => places[block] ?? []))
    .filter((pair) => pair.length === 2);
  if (members.length === 0) return [];
  const centres = members.map((pair) => pair.map(centreOf));
  const fit = (across: 'x' | 'y', along: 'x' | 'y') => {
    const middles = centres.map(([a, b]) => (a[across] + b[across]) / 2);
    const at = middles.toSorted((a, b) => a - b)[middles.length >> 1];
    const misses = centres.map(
      ([a, b], pair) => Math.abs(middles[pair] - at) + Math.abs(a[along] - b[along]),
    );
    return { at, miss: misses.reduce((a, b) => a + b) };
  };
  const [upright, level, box] = [fit('x', 'y'), fit('y', 'x'), boundsOf(members.flat())];
  const isUpright = upright.miss <= level.miss;
  const axis = isUpright
    ? sideOf({ ...box, x: upright.at }, 'left')
    : sideOf({ ...box, y: level.at }, 'bottom');
  // Off the centre, where the name is.
  const anchor = ({ x, y, w, h }: Rect) =>
    isUpright ? { x: x + w / 2, y: y + h / 4 } : { x: x + w / 4, y: y + h / 2 };
  const arrows = members.flatMap(([a, b]) => (a === b ? [] : [[a, b].map(anchor), [b, a].map(anchor)]));
  return [
    { kind: 'line', points: axis, ...STYLE, width: 2.5, dashed: true, meaning: 'Axis of symmetry' },
    ...arrows.map((points): Mark => ({
      kind: 'line',
      points,
      ...STYLE,
      width: 1,
      arrow: true,
      meaning: 'Mirror pair',
    })),
  ];
}
