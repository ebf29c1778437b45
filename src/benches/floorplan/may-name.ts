import { notify } from '../../app/notices';
import type { Design } from '../../engine/floorplan/design';

/** Whether a block may be given this name. If not, the user is told why. */
export function mayName({ blocks, pads }: Design, name: string): boolean {
  const isFree = name !== '' && ![...blocks, ...pads].some((other) => other.name === name);
  if (!isFree) notify(`A block needs a name of its own, and “${name}” is not one.`);
  return isFree;
}
