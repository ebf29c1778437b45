import { cyclesFor, ROUNDING, spacedOffsets, type PathGraph, type Pipelining } from './graph';

/** Each path may put flip-flops on the edge as suits it: the edge is its own, or is not decided yet. */
export const FREE = 0;
/** The edge holds no flip-flop. */
export const CLEAR = 1;
/** The edge's flip-flops are fixed, for all paths. */
export const CUT = 2;

/**
 * Finds the fewest flip-flops on one path, given what is decided about shared edges, by putting each as late as
 * it can go. Times are in periods.
 */
export class Walker {
  readonly delay: Float64Array;
  readonly state: Uint8Array;
  /** Of a cut edge: the latest arrival that still reaches its first flip-flop, and how many it has. */
  readonly latest: Float64Array;
  readonly count: Int32Array;
  /** The edges of path p start at `first[p]`, and are listed twice so that a walk can go round a loop. */
  readonly steps: Int32Array;
  readonly first: Int32Array;
  readonly length: Int32Array;
  readonly loop: Uint8Array;
  /** Where the last walk ended: the arrival, and the least it could be for one more flip-flop. */
  readonly reached = new Float64Array(2);

  /** Set only while the positions are written down. */
  private offsets: Pipelining | undefined;

  constructor({ edges, paths, period }: PathGraph) {
    this.delay = Float64Array.from(edges, ({ delay }) => delay / period);
    this.state = new Uint8Array(edges.length);
    this.latest = new Float64Array(edges.length);
    this.count = new Int32Array(edges.length);
    this.steps = Int32Array.from(paths.flatMap((path) => [...path.edges, ...path.edges]));
    this.length = Int32Array.from(paths, (path) => path.edges.length);
    this.loop = Uint8Array.from(paths, (path) => Number(path.loop));
    this.first = new Int32Array(paths.length);
    for (let path = 1; path < paths.length; path++)
      this.first[path] = this.first[path - 1] + 2 * this.length[path - 1];
  }

  /** Negative if the decisions leave the path no way to meet the period. */
  flipFlopsOn(path: number): number {
    const { steps, state } = this;
    const first = this.first[path];
    const length = this.length[path];
    if (!this.loop[path]) return this.walk(-1, first, first + length);
    for (let step = first; step < first + length; step++)
      if (state[steps[step]] === CUT) return this.walk(steps[step], step + 1, step + 1 + length);
    return this.roundUncutLoop(first, length);
  }

  /** Sets `reached` for the start of a step. False on a loop that nothing has cut yet, where any phase will do. */
  arriveAt(path: number, step: number): boolean {
    const { steps, state } = this;
    const end = this.loop[path] ? step + this.length[path] : step;
    const earliest = this.loop[path] ? step : this.first[path];
    for (let from = end - 1; from >= earliest; from--)
      if (state[steps[from]] === CUT) return this.walk(steps[from], from + 1, end) >= 0;
    return !this.loop[path] && this.walk(-1, earliest, end) >= 0;
  }

  /** Every flip-flop, once all shared edges are decided. `graph` has the delays in their own unit. */
  positions({ edges, paths, period }: PathGraph): Pipelining {
    const offsets = edges.map((): number[] => []);
    this.offsets = offsets;
    paths.forEach((_, path) => this.flipFlopsOn(path));
    this.offsets = undefined;
    return edges.map(({ delay }, edge) =>
      this.state[edge] === CUT
        ? spacedOffsets((1 - this.latest[edge]) * period, this.count[edge], delay, period)
        : offsets[edge].map((offset) => Math.max(0, Math.min(delay, offset * period))),
    );
  }

  /** The flip-flops can all slide forwards until one meets a clear edge, so only those starts are tried. */
  private roundUncutLoop(first: number, length: number): number {
    const { steps, state, offsets } = this;
    this.offsets = undefined;
    let best = -1;
    let bestStep = first;
    for (let step = first; step < first + length; step++) {
      if (state[steps[step]] !== FREE) continue;
      if (state[steps[step + 1]] === FREE && (step < first + length - 1 || best >= 0)) continue;
      const found = this.walk(-1, step + 1, step + 1 + length);
      if (found < 0 || (best >= 0 && found >= best)) continue;
      best = found;
      bestStep = step;
    }
    if (offsets) {
      this.offsets = offsets;
      this.walk(-1, bestStep + 1, bestStep + 1 + length);
      offsets[steps[bestStep]].push(this.delay[steps[bestStep]]);
    }
    return best < 0 ? -1 : best + 1;
  }

  /** Counts the flip-flops from step `from` until `to`, starting out of the cut edge `source` or a register (-1). */
  private walk(source: number, from: number, to: number): number {
    const { steps, state, delay, latest, count, offsets } = this;
    let flipFlops = 0;
    let arrival = source < 0 ? 0 : Math.max(0, latest[source] + delay[source] - count[source]);
    // The delay since the end of the last free edge, where a flip-flop can still be added.
    let fallback = Infinity;
    let lastFree = 0;
    for (let step = from; step < to; step++) {
      const edge = steps[step];
      const kind = state[edge];
      if (kind === FREE) {
        arrival += delay[edge];
        for (let more = cyclesFor(arrival) - 1; more > 0; more--) {
          arrival--;
          flipFlops++;
          if (offsets) offsets[edge].push(delay[edge] - arrival);
        }
        fallback = 0;
        lastFree = edge;
        continue;
      }
      const limit = (kind === CUT ? latest[edge] : 1 - delay[edge]) + ROUNDING;
      if (arrival > limit) {
        if (fallback > limit) return -1;
        arrival = fallback;
        flipFlops++;
        if (offsets) offsets[lastFree].push(delay[lastFree]);
      }
      if (kind === CUT) {
        flipFlops += count[edge];
        arrival = Math.max(0, latest[edge] + delay[edge] - count[edge]);
        fallback = Infinity;
      } else {
        arrival += delay[edge];
        fallback += delay[edge];
      }
    }
    this.reached[0] = arrival;
    this.reached[1] = fallback;
    return flipFlops;
  }
}
