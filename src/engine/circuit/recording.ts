import { AnalysisFailure } from './finding';
import type { Waves } from './waves';

const MOST_VALUES = 100_000_000;
const FIRST_VALUES = 1_000_000;

/** The growing columns of one analysis: the sweep, then a column per signal, all in one buffer. */
export class Recording {
  /** The next point: a value per signal, or a real and an imaginary part. */
  readonly point: Float64Array;
  private readonly width: number;
  private buffer = new Float64Array(0);
  private capacity = 0;
  private count = 0;

  /** `before` counts the values that earlier analyses hold. */
  constructor(
    private readonly header: Omit<Waves, 'sweep' | 'signals'>,
    private readonly names: string[],
    private readonly expected: number,
    private readonly before: number,
  ) {
    this.width = header.type === 'ac' ? 2 : 1;
    this.point = new Float64Array(names.length * this.width);
  }

  get valueCount(): number {
    return this.count * (this.point.length + 1);
  }

  append(sweep: number): void {
    if (this.count === this.capacity) this.grow();
    const { buffer, point, capacity, width } = this;
    const at = this.count++;
    buffer[at] = sweep;
    for (let k = 0; k < point.length; k += width) {
      for (let part = 0; part < width; part++)
        buffer[(k + 1) * capacity + at * width + part] = point[k + part];
    }
  }

  waves(): Waves {
    const signals: Waves['signals'] = {};
    this.names.forEach((name, k) => (signals[name] = this.column(k)));
    return { ...this.header, sweep: this.buffer.subarray(0, this.count), signals };
  }

  private column(signal: number): Float64Array {
    const start = (signal * this.width + 1) * this.capacity;
    return new Float64Array(
      this.buffer.buffer,
      start * Float64Array.BYTES_PER_ELEMENT,
      this.count * this.width,
    );
  }

  private grow(): void {
    const columns = this.point.length + 1;
    const most = Math.floor((MOST_VALUES - this.before) / columns);
    if (this.count >= most) {
      throw new AnalysisFailure(
        `Stopped after ${this.count} points of ${this.names.length} signals: a run records at most 100 million values. Name fewer signals with .save, or ask for fewer points.`,
      );
    }
    const first = Math.min(this.expected, Math.ceil(FIRST_VALUES / columns));
    const capacity = Math.min(most, Math.max(1, first, 2 * this.capacity));
    const buffer = new Float64Array(capacity * columns);
    if (this.count > 0) {
      buffer.set(this.buffer.subarray(0, this.count));
      this.names.forEach((_, k) => buffer.set(this.column(k), (k * this.width + 1) * capacity));
    }
    this.buffer = buffer;
    this.capacity = capacity;
  }
}
