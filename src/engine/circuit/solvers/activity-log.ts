import type { Conditions } from '../devices/device';
import type { PartActivity, PartOutline } from '../parts';
import type { Work } from '../work';

const BINS = 200;
const MOST_PARTS = 300;

/** Counts which parts each Newton iteration rebuilt. Parts keep their numbers for the whole transient. */
export class ActivityLog {
  private readonly iterations = new Float32Array(BINS);
  private readonly counts = new Float32Array(MOST_PARTS * BINS);
  private pending = 0;

  constructor(
    private readonly conditions: Conditions,
    private readonly stop: number,
    private readonly work: Work,
  ) {}

  rebuilt(part: number): void {
    this.pending++;
    if (part < MOST_PARTS) this.counts[part * BINS + this.bin]++;
  }

  /** Ends an iteration over this many parts. */
  iterated(parts: number): void {
    this.iterations[this.bin]++;
    this.work.stats.partsRebuilt += this.pending;
    this.work.stats.partsReused += Math.max(0, parts - this.pending);
    this.pending = 0;
  }

  /** `outlines` is by number, with parents first and a gap for each part that is no more. */
  report(outlines: (PartOutline | undefined)[]): PartActivity {
    const kept = outlines
      .slice(0, MOST_PARTS)
      .flatMap((outline, part) => (outline ? [{ outline, part }] : []));
    const place = new Map(kept.map(({ part }, index) => [part, index]));
    const rebuilt = new Float32Array(kept.length * BINS);
    kept.forEach(({ part }, index) => {
      // A stretch in which no step ends lies within the step that ends next.
      for (let bin = BINS - 1, share = 0; bin >= 0; bin--) {
        if (this.iterations[bin] > 0)
          share = Math.min(1, this.counts[part * BINS + bin] / this.iterations[bin]);
        rebuilt[index * BINS + bin] = share;
      }
    });
    const parts = kept.map(({ outline }) => ({ ...outline, parent: place.get(outline.parent) ?? -1 }));
    return { parts, bins: BINS, rebuilt };
  }

  private get bin(): number {
    return Math.min(BINS - 1, Math.floor((BINS * this.conditions.time) / this.stop));
  }
}
