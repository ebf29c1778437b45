/**
 * Follows a bit's arrival time p, counted from each latch's rising edge, down the chain (equations 16 to 22).
 *
 *     too early |  opaque  | transparent | faulty
 *             -T/2         0         T/2 - setup
 *
 * An opaque latch forgets p, so the state is one opaque mass and a density on the transparent region. The
 * density is not renormalised: the mass lost at each stage adds up to the BER with no subtraction from 1.
 */
import type { Link } from './link';
import { atLeastAsWide, chanceAbove, convolved, densityAt, extentOf, scaled, type Spread } from './spread';

/** Gregory's weights for the first nodes, where the density is cut off. The rest weigh 1. */
const EDGE_WEIGHTS = [95 / 288, 317 / 240, 23 / 30, 793 / 720, 157 / 160];
const NODES_PER_WIDTH = 3;
const MAX_NODES = 1024;
const NEGLIGIBLE = 1e-28;
/** Nodes whose mass hops in one pass. */
const BUNDLE = 4;
/** Where the kernel holds a hop of no length. */
const CENTRE = MAX_NODES + BUNDLE;

/** One way through a latch and its wire, and by how much it may overshoot either end of the next window. */
function passage(spread: Spread, { jitter, setup }: Link) {
  return {
    spread,
    late: convolved(spread, setup.spread, scaled(jitter, -0.5)),
    early: convolved(scaled(spread, -1), scaled(jitter, -0.5)),
  };
}

/** What leaves a latch: the mass that waited for the edge, and that at each node which went straight through. */
export type Departures = (opaque: number, transparent: Float64Array, step: number) => void;

export class LatchChain {
  readonly waited;
  readonly through;
  private readonly closing: Spread;
  private readonly buffers = Array.from({ length: 4 }, () => new Float64Array(MAX_NODES + BUNDLE));
  private readonly loss = new Float64Array(MAX_NODES);
  private readonly kernel = new Float64Array(2 * CENTRE);

  constructor(private readonly link: Link) {
    const common = convolved(link.wire.spread, scaled(link.jitter, -1));
    this.waited = passage(convolved(link.prop.spread, common), link);
    this.through = passage(convolved(link.data.spread, common), link);
    this.closing = convolved(scaled(link.jitter, 0.5), scaled(link.setup.spread, -1));
  }

  ber(period: number, visit?: Departures): number {
    const { link, waited, through, loss, kernel } = this;
    const [first, drift] = [link.prop, link.data].map(({ mean }) => mean + link.wire.mean - period);
    const closes = period / 2 - link.setup.mean;
    const lossOf = ({ late, early }: typeof waited, arrival: number) =>
      Math.min(1, chanceAbove(late, closes - arrival) + chanceAbove(early, arrival + period / 2));

    const top = Math.max(0, closes + extentOf(this.closing, 8)[1]);
    const narrowest = Math.min(waited.spread.width, through.spread.width);
    const finest = Math.min(narrowest, Math.max(this.closing.width * 1.5, narrowest / 4));
    const step = Math.max(finest / NODES_PER_WIDTH, top / (MAX_NODES - 8), 1e-3);
    const nodes = Math.ceil(top / step) + EDGE_WEIGHTS.length;
    // A spread that is narrower than the grid would fall between its nodes.
    const [launch, hop] = [waited, through].map(({ spread }) => atLeastAsWide(spread, step));
    const closing = atLeastAsWide(this.closing, step / 2);

    const [mass, arriving, launched, kept] = this.buffers;
    for (let node = 0; node < nodes; node++) {
      mass[node] = 0;
      launched[node] = densityAt(launch, node * step - first);
      kept[node] = loss[node] = NaN;
    }
    const [least, most] = extentOf(hop);
    const back = Math.max(1 - nodes, Math.floor((drift + least) / step));
    const ahead = Math.min(nodes - 1, Math.ceil((drift + most) / step));
    kernel.fill(0, CENTRE - nodes - BUNDLE, CENTRE + nodes);
    mass.fill(0, nodes, nodes + BUNDLE);
    for (let by = back; by <= ahead; by++) kernel[CENTRE + by] = densityAt(hop, by * step - drift);

    const opaqueLoss = lossOf(waited, first);
    let [opaque, lost] = [1, 0];
    for (let stage = 0; stage < link.stages; stage++) {
      visit?.(opaque, mass.subarray(0, nodes), step);
      lost += opaque * opaqueLoss;
      for (let node = 0; node < nodes; node++) arriving[node] = opaque * launched[node];
      for (let from = 0; from < nodes; from++) {
        if (mass[from] < NEGLIGIBLE) continue;
        if (Number.isNaN(loss[from])) loss[from] = lossOf(through, from * step + drift);
        lost += mass[from] * loss[from];
      }
      this.addHops(mass, arriving, nodes, back, ahead);
      opaque = 1 - lost;
      for (let node = 0; node < nodes; node++) {
        mass[node] = 0;
        if (arriving[node] < NEGLIGIBLE) continue;
        if (Number.isNaN(kept[node]))
          kept[node] = step * (EDGE_WEIGHTS.at(node) ?? 1) * chanceAbove(closing, node * step - closes);
        mass[node] = arriving[node] * kept[node];
        opaque -= mass[node];
      }
      opaque = Math.max(0, opaque);
    }
    return Math.min(1, lost);
  }

  /** Convolves the mass with the kernel, which reaches from `back` to `ahead` and is zero beyond. */
  private addHops(
    mass: Float64Array,
    arriving: Float64Array,
    nodes: number,
    back: number,
    ahead: number,
  ): void {
    const { kernel } = this;
    for (let from = 0; from < nodes; from += BUNDLE) {
      const a = mass[from];
      const b = mass[from + 1];
      const c = mass[from + 2];
      const d = mass[from + 3];
      if (a + b + c + d < NEGLIGIBLE) continue;
      const last = Math.min(nodes - 1, from + BUNDLE - 1 + ahead);
      for (let to = Math.max(0, from + back), at = CENTRE + to - from; to <= last; to++, at++)
        arriving[to] += a * kernel[at] + b * kernel[at - 1] + c * kernel[at - 2] + d * kernel[at - 3];
    }
  }
}
