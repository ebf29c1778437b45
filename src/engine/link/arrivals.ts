/** The density of a bit's arrival at each stage, in ps from that stage's rising clock edge. */
import { indices } from '../numeric';
import { LatchChain } from './latch-chain';
import type { Link } from './link';
import { atLeastAsWide, densityAt, extentOf } from './spread';

export interface Arrivals {
  ps: number[];
  /** Each integrates to the chance that the bit has come that far. */
  stages: { stage: number; density: number[] }[];
}

const POINTS = 240;
const STAGES_SHOWN = 12;

export function arrivalsOf(link: Link, period: number): Arrivals {
  const chain = new LatchChain(link);
  const [first, drift] = [link.prop, link.data].map(({ mean }) => mean + link.wire.mean - period);
  const [least, most] = extentOf(chain.waited.spread, 4);
  const from = Math.min(-0.65 * period, first + least);
  const pitch = (Math.max(0.65 * period, first + most) - from) / (POINTS - 1);
  const ps = indices(POINTS).map((at) => from + at * pitch);
  const [launch, hop] = [chain.waited, chain.through].map(({ spread }) => atLeastAsWide(spread, pitch));
  const launched = ps.map((time) => densityAt(launch, time - first));
  // Every flip-flop starts the bit afresh, so one stage stands for all.
  if (link.element === 'dff') return { ps, stages: [{ stage: 1, density: launched }] };

  const shown = new Set(
    indices(STAGES_SHOWN).map((at) => 1 + Math.round((at * (link.stages - 1)) / (STAGES_SHOWN - 1))),
  );
  const kernel = indices(2 * POINTS).map((at) => densityAt(hop, from + (at - POINTS) * pitch - drift));
  const stages: Arrivals['stages'] = [];
  let stage = 0;
  chain.ber(period, (opaque, transparent, step) => {
    if (!shown.has(++stage)) return;
    const density = launched.map((value) => opaque * value);
    transparent.forEach((mass, node) => {
      const shift = (node * step) / pitch;
      if (mass < 1e-9 || shift >= POINTS - 1) return;
      const [start, share] = [POINTS - Math.floor(shift), shift % 1];
      for (let at = 0; at < POINTS; at++)
        density[at] += mass * ((1 - share) * kernel[start + at] + share * kernel[start + at - 1]);
    });
    stages.push({ stage, density });
  });
  return { ps, stages };
}
