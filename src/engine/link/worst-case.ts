/** Static timing: every delay at once lies some sigmas from its mean, on the side that hurts. */
import { reciprocal, type Delay, type Link, type Region } from './link';
import { sigmaOf } from './spread';

/** The least and greatest periods that work. The first exceeds the second if none does. */
export function staticPeriods(link: Link, sigmas: number): [number, number] {
  const { stages, prop, data, wire } = link;
  const jitter = sigmas * sigmaOf(link.jitter);
  const corner = ({ mean, spread }: Delay, side: number) => mean + side * sigmas * sigmaOf(spread);
  const stage = (element: Delay, side: number) => corner(element, side) + corner(wire, side) + side * jitter;
  const first = stage(prop, 1);
  if (link.element === 'dff') return [first + corner(link.setup, 1), Infinity];

  // Under a period of `first` the latches are transparent and lateness adds up, so the last matters too.
  const setup = corner(link.setup, 1) + jitter / 2;
  const borrowing = (first + (stages - 1) * stage(data, 1) + setup) / (stages + 0.5);
  // A bit races through if it comes within half a period, before the next latch has closed on the one before.
  const race = (element: Delay) => 2 * stage(element, -1) - jitter;
  return [
    Math.max((first + setup) / 1.5, Math.min(first, borrowing)),
    Math.min(race(prop), stages > 1 ? Math.max(first, race(data)) : Infinity),
  ];
}

export function worstCaseRegion(link: Link, sigmas: number): Region | null {
  const [least, most] = staticPeriods(link, sigmas);
  return least <= most ? { minGhz: reciprocal(most), maxGhz: reciprocal(least) } : null;
}
