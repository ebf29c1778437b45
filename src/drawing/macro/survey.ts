/** The viewer's `Surveyor` for a mixed-size placement. */
import type { MixedDesign } from '../../engine/macro/design';
import { drawStar, pointOut } from '../net-star';
import type { Found, Named } from '../survey';
import { pinAt, placedPins, type MixedScene } from './pins';
import { boxAt } from './placement';

export { drawAllNets } from './nets';

/** Of a clock net, no more are drawn. */
const MOST_PINS = 2000;

export function namesOf({ components, nets }: MixedDesign): Named[] {
  const all = components.map(({ name, kind }, index): Named => ({ name, kind, index }));
  const named = nets.names
    ?.split('\n')
    .flatMap((name, index): Named | never[] => (name ? { name, kind: 'net', index } : []));
  return ['macro', 'pad', 'cell']
    .flatMap((wanted) => all.filter(({ kind }) => kind === wanted))
    .concat(named ?? []);
}

export function locate(scene: MixedScene, { kind, index }: Named): Found {
  if (kind !== 'net') {
    const at = boxAt(scene.design, scene.positions, index);
    return { at: Number.isNaN(at.x) ? undefined : at, item: index };
  }
  const points = placedPins(scene, index).map((pin) => pinAt(scene, pin));
  if (points.length === 0) return {};
  const { at, marks } = pointOut(points);
  return { at, marks: [...drawStar(points[0], points.slice(1, MOST_PINS)), ...marks.slice(0, MOST_PINS)] };
}
