import { POOL_SIZE, type CyclePool } from './cycles';
import { Howard } from './howard';
import { cycleKey, cycleMean, type Cycle, type System } from './system';

/** Below this share of the first temperature, only the slowest cycle counts. */
const THRESHOLD = 1e-3;

/** The thesis's C_Tp: the `size` slowest cycles of a bounded pool. */
export class CriticalSet {
  readonly cycles: Cycle[];
  readonly howard: Howard;
  size: number;
  /** The exact maximum cycle mean of the delays last measured, whether or not its cycle is in the pool. */
  largest = 1;

  private readonly complete: boolean;
  private readonly firstSize: number;
  private readonly means = new Float64Array(POOL_SIZE);
  /** The pool's cycles, slowest first. One move changes it little, so insertion sorts it in linear time. */
  private readonly order = Int32Array.from(this.means.keys());

  constructor({ channels, latencies }: System, pool: CyclePool) {
    this.cycles = [...pool.cycles];
    this.complete = pool.complete;
    this.howard = new Howard(latencies.length, channels);
    this.size = this.firstSize = pool.cycles.length;
  }

  /** Equation 5. `cooled` is the temperature over the first one. The set does not grow again on reheating. */
  shrink(cooled: number): void {
    this.size = Math.min(this.size, cooled >= THRESHOLD ? Math.ceil(this.firstSize * cooled) : 1);
  }

  /** Equation 4: the average of the set's cycle means. */
  measure(delays: Float64Array): number {
    const { means, order, size } = this;
    if (size === 0) return 1;
    if (size === 1 && !this.complete) return (this.largest = this.howard.solve(delays));
    this.sort(delays);
    this.largest = this.complete ? means[order[0]] : this.howard.solve(delays);
    // A critical cycle from outside the pool displaces the set's last.
    const outsider = this.largest > means[order[0]];
    let total = outsider ? this.largest : 0;
    for (let at = 0; at < (outsider ? size - 1 : size); at++) total += means[order[at]];
    return total / size;
  }

  /** Takes the critical cycle into the pool; if that is full, in place of the fastest. */
  admitCritical(delays: Float64Array): void {
    if (this.complete) return;
    const { cycles, howard } = this;
    howard.solve(delays);
    const critical = howard.criticalCycle();
    if (cycles.map(cycleKey).includes(cycleKey(critical))) return;
    this.sort(delays);
    cycles[cycles.length < POOL_SIZE ? cycles.length : this.order[POOL_SIZE - 1]] = critical;
  }

  private sort(delays: Float64Array): void {
    const { cycles, means, order } = this;
    for (let at = 0; at < cycles.length; at++) {
      const cycle = order[at];
      const mean = (means[cycle] = cycleMean(cycles[cycle], delays));
      let slot = at;
      for (; slot > 0 && means[order[slot - 1]] < mean; slot--) order[slot] = order[slot - 1];
      order[slot] = cycle;
    }
  }
}
