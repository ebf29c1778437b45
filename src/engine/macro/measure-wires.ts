import type { PlacedBlock } from '../floorplan/design';
import { turnOffset } from '../geometry';
import type { MixedDesign } from './design';

/** Of the pins that have a place. */
export function wirelengths(
  { nets }: MixedDesign,
  placed: (PlacedBlock | undefined)[],
): { hpwl: number; weightedHpwl?: number } {
  let [hpwl, weightedHpwl] = [0, 0];
  for (let net = 0; net + 1 < nets.first.length; net++) {
    let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
    for (let pin = nets.first[net]; pin < nets.first[net + 1]; pin++) {
      const block = placed[nets.component[pin]];
      if (!block) continue;
      const { x, y, w, h, orientation } = block;
      const offset = turnOffset({ dx: nets.dx[pin], dy: nets.dy[pin] }, orientation);
      left = Math.min(left, x + w / 2 + offset.x);
      right = Math.max(right, x + w / 2 + offset.x);
      bottom = Math.min(bottom, y + h / 2 + offset.y);
      top = Math.max(top, y + h / 2 + offset.y);
    }
    const length = left <= right ? right - left + top - bottom : 0;
    hpwl += length;
    weightedHpwl += (nets.weights?.[net] ?? 1) * length;
  }
  return nets.weights ? { hpwl, weightedHpwl } : { hpwl };
}
