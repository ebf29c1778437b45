/** Where on the link its bits are lost, and on which side of the window. */
import { indices } from '../numeric';
import { errorRateOf } from './error-rate';
import { LatchChain } from './latch-chain';
import type { Link } from './link';
import { chanceAbove } from './spread';

/** Shares of the bits that are sent. */
export interface Loss {
  early: number;
  late: number;
}

/** One for the end of each stage. Together they make the BER. */
export function lossesOf(link: Link, period: number): Loss[] {
  if (link.element === 'dff') {
    const each = errorRateOf({ ...link, stages: 1 })(period);
    return indices(link.stages).map((before) => ({ early: 0, late: each * (1 - each) ** before }));
  }
  const chain = new LatchChain(link);
  const [first, drift] = [link.prop, link.data].map(({ mean }) => mean + link.wire.mean - period);
  const lossAt = (way: LatchChain['waited'], arrival: number): Loss => {
    const late = chanceAbove(way.late, period / 2 - link.setup.mean - arrival);
    return { late, early: Math.min(1 - late, chanceAbove(way.early, arrival + period / 2)) };
  };
  const waited = lossAt(chain.waited, first);
  const through: Loss[] = [];
  const losses: Loss[] = [];
  chain.ber(period, (opaque, transparent, step) => {
    const loss = { early: opaque * waited.early, late: opaque * waited.late };
    transparent.forEach((mass, node) => {
      if (mass === 0) return;
      const { early, late } = (through[node] ??= lossAt(chain.through, node * step + drift));
      loss.early += mass * early;
      loss.late += mass * late;
    });
    losses.push(loss);
  });
  return losses;
}
