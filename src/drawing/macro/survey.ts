/** The viewer's `Surveyor` for a mixed-size placement. */
import { ORIENTATIONS, turnOffset, type Point, type Rect } from '../../engine/geometry';
import type { MixedDesign } from '../../engine/macro/design';
import { countOf, formatNumber } from '../../formats/numbers';
import type { Mark } from '../marks';
import { drawStar } from '../net-star';
import { drawWiring, type End } from '../nets';
import type { Found, Named, NetLayer } from '../survey';
import { boxAt, type Positions } from './placement';

export interface MixedScene {
  design: MixedDesign;
  positions: Positions;
}

const WIRE = '#b0308a';
/** More nets than this are a blot. */
const MOST_NETS = 2000;
/** The macros' nets end in the squares of a grid that is this many across the core. */
const BINS = 24;
const MOST_STAR_MARKS = 4000;

export function namesOf({ components }: MixedDesign): Named[] {
  const all = components.map(({ name, kind }, index) => ({ name, kind, index }));
  return ['macro', 'pad', 'cell'].flatMap((wanted) => all.filter(({ kind }) => kind === wanted));
}

export function locate({ design, positions }: MixedScene, { index }: Named): Found {
  const at = boxAt(design, positions, index);
  return { at: Number.isNaN(at.x) ? undefined : at, item: index };
}

/** The nets of the given components, and a ring round each pad among them. */
export function drawNetsOf(scene: MixedScene, items: number[]): Mark[] {
  const { nets, components } = scene.design;
  const { centres } = scene.positions;
  const marks = items.flatMap((item): Mark[] =>
    components[item]?.kind === 'pad'
      ? [
          {
            kind: 'dot',
            x: centres[2 * item],
            y: centres[2 * item + 1],
            radius: 6,
            stroke: 'accent',
            width: 2,
          },
        ]
      : [],
  );
  const chosen = new Set(items.filter((item) => !Number.isNaN(centres[2 * item])));
  const stars = chosen.size > 0 ? netsOn(scene.design, (component) => chosen.has(component)) : [];
  for (const net of stars) {
    const pins = placedPins(scene, net);
    const own = pins.find((pin) => chosen.has(nets.component[pin])) ?? pins[0];
    // A clock or a supply may have more pins than can be drawn at each move of the pointer.
    if (marks.length + 2 * pins.length > MOST_STAR_MARKS) continue;
    const ends = pins.filter((pin) => pin !== own).map((pin) => pinAt(scene, pin));
    marks.push(...drawStar(pinAt(scene, own), ends, stars.length > 50 ? 0.3 : 1));
  }
  return marks;
}

/** Every net with a pin in view, if they are few enough. Otherwise those of the macros. */
export function drawAllNets(scene: MixedScene, view: Rect): NetLayer {
  const { design, positions } = scene;
  const { centres } = positions;
  const total = design.nets.first.length - 1;
  const inView = (component: number) => {
    const [x, y] = [centres[2 * component] - view.x, centres[2 * component + 1] - view.y];
    return x >= 0 && x <= view.w && y >= 0 && y <= view.h;
  };
  const seen = total <= MOST_NETS ? netsOn(design, () => true) : netsOn(design, inView);
  if (seen.length > MOST_NETS) return macroNets(scene);
  const wiring = seen.map((net) => ({
    ends: placedPins(scene, net).map((id) => ({ ...pinAt(scene, id), id })),
  }));
  const subject =
    seen.length === total
      ? countOf(total, 'net')
      : `Nets in view: ${formatNumber(seen.length)} of ${formatNumber(total)}`;
  return drawWiring(wiring, view, subject, WIRE);
}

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
  // The first pin that falls into a square stands for all of them.
  const endOf = (pin: number): End => {
    const component = nets.component[pin];
    const [x, y] = [centres[2 * component], centres[2 * component + 1]];
    const square = BINS * binOf(y - core.y, core.h) + binOf(x - core.x, core.w);
    const id = components[component].kind === 'cell' ? square : BINS ** 2 + component;
    const end = ends.get(id) ?? { x, y, id };
    ends.set(id, end);
    return end;
  };
  const chosen = netsOn(scene.design, (component) => components[component].kind === 'macro');
  const wiring = chosen.map((net) => ({ ends: placedPins(scene, net).map(endOf) }));
  const share = `${formatNumber(chosen.length)} of ${formatNumber(nets.first.length - 1)}`;
  return drawWiring(wiring, core, `Macros’ nets, bundled: ${share} (zoom in for all)`, WIRE);
}

export function netsOn({ nets }: MixedDesign, counts: (component: number) => boolean): number[] {
  const { first, component } = nets;
  const found: number[] = [];
  for (let net = 0; net + 1 < first.length; net++) {
    let pin = first[net];
    while (pin < first[net + 1] && !counts(component[pin])) pin++;
    if (pin < first[net + 1]) found.push(net);
  }
  return found;
}

function placedPins({ design: { nets }, positions }: MixedScene, net: number): number[] {
  const pins: number[] = [];
  for (let pin = nets.first[net]; pin < nets.first[net + 1]; pin++)
    if (!Number.isNaN(positions.centres[2 * nets.component[pin]])) pins.push(pin);
  return pins;
}

function pinAt({ design: { nets }, positions: { centres, orientations } }: MixedScene, pin: number): Point {
  const component = nets.component[pin];
  const { x, y } = turnOffset({ dx: nets.dx[pin], dy: nets.dy[pin] }, ORIENTATIONS[orientations[component]]);
  return { x: centres[2 * component] + x, y: centres[2 * component + 1] + y };
}
