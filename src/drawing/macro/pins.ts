/** The pins and nets of a mixed-size placement. */
import { ORIENTATIONS, turnOffset, type Point } from '../../engine/geometry';
import type { MixedDesign, Nets } from '../../engine/macro/design';
import type { Positions } from './placement';

export interface MixedScene {
  design: MixedDesign;
  positions: Positions;
}

/** The nets with a pin that `counts`. */
export function netsWith({ first }: Nets, counts: (pin: number) => boolean): number[] {
  const found: number[] = [];
  for (let net = 0; net + 1 < first.length; net++) {
    let pin = first[net];
    while (pin < first[net + 1] && !counts(pin)) pin++;
    if (pin < first[net + 1]) found.push(net);
  }
  return found;
}

/** By component. */
export function netCounts({ nets: { first, component }, components }: MixedDesign): Int32Array {
  const counts = new Int32Array(components.length);
  const lastNet = new Int32Array(components.length).fill(-1);
  for (let net = 0; net + 1 < first.length; net++)
    for (let pin = first[net]; pin < first[net + 1]; pin++) {
      if (lastNet[component[pin]] !== net) counts[component[pin]]++;
      lastNet[component[pin]] = net;
    }
  return counts;
}

export function placedPins({ design: { nets }, positions }: MixedScene, net: number): number[] {
  const pins: number[] = [];
  for (let pin = nets.first[net]; pin < nets.first[net + 1]; pin++)
    if (!Number.isNaN(positions.centres[2 * nets.component[pin]])) pins.push(pin);
  return pins;
}

export function pinAt(
  { design: { nets }, positions: { centres, orientations } }: MixedScene,
  pin: number,
): Point {
  const component = nets.component[pin];
  const { x, y } = turnOffset({ dx: nets.dx[pin], dy: nets.dy[pin] }, ORIENTATIONS[orientations[component]]);
  return { x: centres[2 * component] + x, y: centres[2 * component + 1] + y };
}
