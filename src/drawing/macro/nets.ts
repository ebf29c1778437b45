/** As many of a placement's nets as can be read. */
import type { Rect } from '../../engine/geometry';
import { countOf, formatNumber } from '../../formats/numbers';
import type { Mark } from '../marks';
import { drawStar } from '../net-star';
import { drawWiring, type End } from '../nets';
import type { NetLayer } from '../survey';
import { netsWith, pinAt, placedPins, type MixedScene } from './pins';

const WIRE = '#b0308a';
/** Past so many, the nets that leave the view hide the others. */
const MOST_LEAVING = 800;
const MOST_INSIDE = 3000;
/** The macros' nets end in the squares of a grid that is this many across the core. */
const BINS = 24;
const MOST_SELECTED_PINS = 5000;

/** The nets of the given components, the smallest first, and a ring round each pad among them. */
export function drawNetsOf(scene: MixedScene, items: number[]): { marks: Mark[]; note?: string } {
  const { nets, components } = scene.design;
  const { centres } = scene.positions;
  const chosen = new Set(
    items.filter((item) => item < components.length && !Number.isNaN(centres[2 * item])),
  );
  if (chosen.size === 0) return { marks: [] };
  const isChosen = (pin: number) => chosen.has(nets.component[pin]);
  const all = netsWith(nets, isChosen)
    .map((net) => placedPins(scene, net))
    .sort((a, b) => a.length - b.length);
  let room = MOST_SELECTED_PINS;
  const drawn = all.filter((pins) => (room -= pins.length) >= 0);
  const stars = drawn.flatMap((pins) => {
    const own = pins.find(isChosen) ?? pins[0];
    const ends = pins.filter((pin) => pin !== own).map((pin) => pinAt(scene, pin));
    return drawStar(pinAt(scene, own), ends, drawn.length > 50 ? 0 : 1);
  });
  const rings = [...chosen]
    .filter((item) => components[item].kind === 'pad')
    .map((item): Mark => ({
      kind: 'dot',
      x: centres[2 * item],
      y: centres[2 * item + 1],
      radius: 6,
      stroke: 'accent',
      width: 2,
    }));
  const note = `The selection’s smallest nets: ${share(drawn.length, all.length)}`;
  return { marks: stars.concat(rings), note: drawn.length < all.length ? note : undefined };
}

/** The first of these that is few enough: all nets, those with a pin in view, those wholly in view, the macros'. */
export function drawAllNets(scene: MixedScene, view: Rect): NetLayer {
  const { nets, components } = scene.design;
  const { centres } = scene.positions;
  const total = nets.first.length - 1;
  const draw = (chosen: number[], subject: string) => {
    const wiring = chosen.map((net) => ({
      ends: placedPins(scene, net).map((id) => ({ ...pinAt(scene, id), id })),
    }));
    return drawWiring(wiring, view, subject, WIRE);
  };
  if (total <= MOST_LEAVING)
    return draw(
      netsWith(nets, () => true),
      countOf(total, 'net'),
    );

  const holds = (x: number, y: number) =>
    x >= view.x && x <= view.x + view.w && y >= view.y && y <= view.y + view.h;
  const inView = (pin: number) => {
    const component = nets.component[pin];
    // A cell is small, so its centre will do.
    if (components[component].kind === 'cell')
      return holds(centres[2 * component], centres[2 * component + 1]);
    const { x, y } = pinAt(scene, pin);
    return holds(x, y);
  };
  const touching = netsWith(nets, inView);
  if (touching.length <= MOST_LEAVING)
    return draw(touching, `Nets with a pin in view: ${share(touching.length, total)}`);
  const inside: number[] = [];
  for (const net of touching)
    if (placedPins(scene, net).every(inView) && inside.push(net) > MOST_INSIDE) return macroNets(scene);
  return draw(
    inside,
    inside.length === total ? countOf(total, 'net') : `Nets wholly in view: ${share(inside.length, total)}`,
  );
}

const share = (part: number, whole: number) => `${formatNumber(part)} of ${formatNumber(whole)}`;

/** They do not depend on the view, so panning and zooming keep them. */
const bundles = new WeakMap<MixedScene, NetLayer>();

function macroNets(scene: MixedScene): NetLayer {
  const layer = bundles.get(scene) ?? bundle(scene);
  bundles.set(scene, layer);
  return layer;
}

function bundle(scene: MixedScene): NetLayer {
  const { components, nets, core } = scene.design;
  const { centres } = scene.positions;
  const ends = new Map<number, End>();
  const binOf = (offset: number, length: number) =>
    Math.max(0, Math.min(BINS - 1, Math.floor((BINS * offset) / length)));
  // The first cell that falls into a square stands for all of them.
  const endOf = (pin: number): End => {
    const component = nets.component[pin];
    const [x, y] = [centres[2 * component], centres[2 * component + 1]];
    const square = BINS * binOf(y - core.y, core.h) + binOf(x - core.x, core.w);
    const id = components[component].kind === 'cell' ? square : BINS ** 2 + component;
    const end = ends.get(id) ?? { x, y, id };
    ends.set(id, end);
    return end;
  };
  const chosen = netsWith(nets, (pin) => components[nets.component[pin]].kind === 'macro');
  const wiring = chosen.map((net) => ({ ends: [...new Set(placedPins(scene, net).map(endOf))] }));
  const subject = `Macros’ nets, bundled: ${share(chosen.length, nets.first.length - 1)} (zoom in for the cells’)`;
  return drawWiring(wiring, core, subject, WIRE);
}
