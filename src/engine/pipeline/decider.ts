import { cyclesFor, ROUNDING, type PathGraph } from './graph';
import { CLEAR, CUT, type Walker } from './walker';

/** What a period of wasted slack counts for, beside an extra cycle: it may cost one further on. */
const WASTE_PRICE = 0.01;

/** The step of the dynamic scan: where the flip-flops of one shared edge cost its paths the fewest extra cycles. */
export class Decider {
  /** The flip-flops of each path, if its undecided edges turn out ideally. */
  readonly flipFlops: Int32Array;

  /** The visits to edge e are those from `firstVisit[e]` until `firstVisit[e + 1]`. */
  readonly firstVisit: Int32Array;
  readonly visitPath: Int32Array;
  private readonly visitStep: Int32Array;
  private readonly weight: Float64Array;
  /** By visit; -1 where it is not known. */
  private readonly arrival: Float64Array;
  private readonly trial: Int32Array;
  private readonly chosen: Int32Array;
  private readonly candidates: Float64Array;

  constructor(
    { edges, paths }: PathGraph,
    private readonly walker: Walker,
  ) {
    const byEdge = edges.map((): [path: number, step: number][] => []);
    paths.forEach((path, index) =>
      path.edges.forEach((edge, at) => byEdge[edge].push([index, walker.first[index] + at])),
    );
    const visits = byEdge.flat();
    this.firstVisit = new Int32Array(edges.length + 1);
    byEdge.forEach(({ length }, edge) => (this.firstVisit[edge + 1] = this.firstVisit[edge] + length));
    this.visitPath = Int32Array.from(visits, ([path]) => path);
    this.visitStep = Int32Array.from(visits, ([, step]) => step);
    this.weight = Float64Array.from(paths, ({ weight }) => weight);
    this.flipFlops = new Int32Array(paths.length);
    this.arrival = new Float64Array(visits.length);
    this.trial = new Int32Array(visits.length);
    this.chosen = new Int32Array(visits.length);
    this.candidates = new Float64Array(2 * visits.length + 4);
  }

  /** Decides a free edge. With `avoidClear`, it stays without flip-flops only if that is strictly better. */
  decide(edge: number, avoidClear: boolean): void {
    const { walker, trial, chosen } = this;
    const { state, latest, count } = walker;
    const delay = walker.delay[edge];
    const from = this.firstVisit[edge];
    const to = this.firstVisit[edge + 1];
    const listed = this.listCandidates(edge);
    let least = Infinity;
    let best = 0;
    // Candidate -1 leaves the edge clear. The last has a flip-flop at each end, and so always fits.
    for (let candidate = delay <= 1 + ROUNDING ? -1 : 0; candidate < listed; candidate++) {
      this.apply(edge, candidate, listed);
      let price = 0;
      for (let visit = from; visit < to; visit++) {
        const arrival = this.arrival[visit];
        let waste = avoidClear ? 1 : 0;
        if (state[edge] === CUT) {
          waste = Math.max(0, count[edge] - latest[edge] - delay);
          if (arrival >= 0) waste += latest[edge] - arrival + (arrival > latest[edge] + ROUNDING ? 1 : 0);
        }
        price += WASTE_PRICE * this.weight[this.visitPath[visit]] * waste;
      }
      for (let visit = from; visit < to && price < least; visit++) {
        const path = this.visitPath[visit];
        trial[visit] = walker.flipFlopsOn(path);
        if (trial[visit] < 0) price = Infinity;
        else if (visit === from || path !== this.visitPath[visit - 1])
          price += this.weight[path] * (trial[visit] - this.flipFlops[path]);
      }
      if (price >= least) continue;
      least = price;
      best = candidate;
      for (let visit = from; visit < to; visit++) chosen[visit] = trial[visit];
      if (price <= 0) break;
    }
    this.apply(edge, best, listed);
    for (let visit = from; visit < to; visit++) this.flipFlops[this.visitPath[visit]] = chosen[visit];
  }

  /** Latest arrivals worth trying: a first flip-flop that uses some path's period to the full, or one at an end. */
  private listCandidates(edge: number): number {
    const { walker, candidates } = this;
    const { reached } = walker;
    let listed = 0;
    for (let visit = this.firstVisit[edge]; visit < this.firstVisit[edge + 1]; visit++) {
      const known = walker.arriveAt(this.visitPath[visit], this.visitStep[visit]);
      this.arrival[visit] = known ? reached[0] : -1;
      if (!known) continue;
      candidates[listed++] = reached[0];
      if (reached[1] > 0 && reached[1] < reached[0]) candidates[listed++] = reached[1];
    }
    candidates[listed++] = Math.max(0, cyclesFor(walker.delay[edge]) - walker.delay[edge]);
    candidates[listed++] = 0;
    candidates[listed++] = 1;
    return listed + 1;
  }

  private apply(edge: number, candidate: number, listed: number): void {
    const { state, latest, count, delay } = this.walker;
    state[edge] = candidate < 0 ? CLEAR : CUT;
    if (candidate < 0) return;
    if (candidate === listed - 1) {
      latest[edge] = 1;
      count[edge] = cyclesFor(delay[edge]) + 1;
    } else {
      latest[edge] = Math.max(this.candidates[candidate], 1 - delay[edge]);
      count[edge] = Math.max(1, cyclesFor(latest[edge] + delay[edge]) - 1);
    }
  }
}
