/** The viewer's `Surveyor` for a mixed-size placement. */
import type { MixedDesign } from '../../engine/macro/design';
import type { Found, Named } from '../survey';
import type { MixedScene } from './pins';
import { boxAt } from './placement';

export { drawAllNets } from './nets';

export function namesOf({ components }: MixedDesign): Named[] {
  const all = components.map(({ name, kind }, index) => ({ name, kind, index }));
  return ['macro', 'pad', 'cell'].flatMap((wanted) => all.filter(({ kind }) => kind === wanted));
}

export function locate({ design, positions }: MixedScene, { index }: Named): Found {
  const at = boxAt(design, positions, index);
  return { at: Number.isNaN(at.x) ? undefined : at, item: index };
}
