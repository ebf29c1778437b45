import type { GateType } from '../cells';
import { lookup } from '../static/lookup';

/** The worst over the arcs from a pin's edge (`2 × pin + edge`) to the output's edge, or −Infinity if there is none. */
export function arcResponse(
  type: GateType,
  literal: number,
  edge: number,
  figure: 'delay' | 'slew',
  slew: number,
  load: number,
): number {
  const against = (literal & 1) === edge ? 'negative' : 'positive';
  let worst = -Infinity;
  for (const arc of type.arcs) {
    if (arc.pin !== literal >> 1 || arc.sense === against) continue;
    const response = arc.responses[edge];
    if (response)
      worst = Math.max(worst, lookup(figure === 'delay' ? response.delay : response.slew, slew, load));
  }
  return worst;
}
