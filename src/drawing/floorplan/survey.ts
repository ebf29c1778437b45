/** The viewer's `Surveyor` for a floorplan. */
import type { Design, Net, PlacedBlock, Rules } from '../../engine/floorplan/design';
import { byBlock, withParked } from '../../engine/floorplan/parking';
import { padPositions, pinPosition } from '../../engine/floorplan/pins';
import { centreOf, type Rect } from '../../engine/geometry';
import { countOf } from '../../formats/numbers';
import { drawStar, pointOut } from '../net-star';
import { drawWiring } from '../nets';
import type { Found, Named, NetLayer } from '../survey';

export interface PlanScene {
  design: Design;
  rules: Rules;
  /** It may leave blocks out. */
  plan: PlacedBlock[];
}

const WIRE = '#56608f';

export function namesOf({ blocks, pads, nets }: Design): Named[] {
  const named = (kind: Named['kind'], things: { name: string }[]) =>
    things.flatMap(({ name }, index) => (name ? [{ name, kind, index }] : []));
  return [...named('block', blocks), ...named('pad', pads), ...named('net', nets)];
}

export function locate({ design, rules, plan }: PlanScene, { kind, index }: Named): Found {
  if (kind === 'block') return { at: withParked(design, rules, plan)[index], item: index };
  const [places, pads] = [byBlock(design, plan), padPositions(design, rules, plan)];
  const pinsOf = (net: Net) => [
    ...net.pins.flatMap((pin) => {
      const placed = places[pin.block];
      return placed ? pinPosition(pin, placed, rules) : [];
    }),
    ...net.pads.map((pad) => pads[pad]),
  ];
  const points = kind === 'pad' ? [pads[index]] : pinsOf(design.nets[index]);
  if (points.length === 0) return {};
  const nets = kind === 'pad' ? design.nets.filter((net) => net.pads.includes(index)) : [design.nets[index]];
  const { at, marks } = pointOut(points);
  return { at, marks: [...nets.flatMap((net) => drawStar(points[0], pinsOf(net), net.weight)), ...marks] };
}

/** Between the blocks' centres, so that the nets of two blocks make one line. */
export function drawAllNets({ design, rules, plan }: PlanScene, view: Rect): NetLayer {
  const centres = byBlock(design, plan).map((placed, id) => placed && { ...centreOf(placed), id });
  const pads = padPositions(design, rules, plan).map(({ x, y }, pad) => ({ x, y, id: centres.length + pad }));
  const nets = design.nets.map((net) => ({
    ends: [...net.pins.flatMap(({ block }) => centres[block] ?? []), ...net.pads.map((pad) => pads[pad])],
    weight: net.weight,
  }));
  return drawWiring(nets, view, countOf(nets.length, 'net'), WIRE);
}
