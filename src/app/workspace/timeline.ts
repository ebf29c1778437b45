import { bisector } from 'd3-array';
import { buffersOf } from '../../jobs/buffers';
import type { Frame } from '../../jobs/job';

export type Axis = 'moves' | 'seconds';

const MAX_FRAMES = 1200;
const LEAST_FRAMES = 16;

/** The frames of one run, thinned evenly whenever they outgrow their share of memory. */
export class Timeline<Picture> {
  frames: Frame<Picture>[] = [];

  /** With `join`, only the latest frame is kept, and its picture holds all that came before. */
  constructor(
    private readonly maxBytes: number,
    private join?: (picture: Picture) => Picture,
  ) {}

  get last(): Frame<Picture> | undefined {
    return this.frames.at(-1);
  }

  add(frames: Frame<Picture>[]): void {
    const { join } = this;
    if (join) {
      this.frames = frames.map((frame) => ({ ...frame, picture: join(frame.picture) })).slice(-1);
      return;
    }
    this.frames.push(...frames);
    const bytes = frames
      .slice(-1)
      .flatMap(buffersOf)
      .reduce((total, buffer) => total + buffer.byteLength, 0);
    const capacity = Math.max(LEAST_FRAMES, Math.min(MAX_FRAMES, Math.floor(this.maxBytes / bytes)));
    if (this.frames.length > capacity) this.thinTo(capacity >> 1);
  }

  /** Joined pictures are all in the result, and need not be held twice. */
  finish(): void {
    if (this.join) this.frames = [];
    this.join = undefined;
  }

  /** The last frame at or before a position. */
  at(axis: Axis, position: number): Frame<Picture> | undefined {
    const after = bisector((frame: Frame<Picture>) => frame[axis]).right(this.frames, position);
    return this.frames[Math.max(0, after - 1)];
  }

  /** Keeps the first frame in each of `count` equal stretches of progress, the first of each phase, and the last. */
  private thinTo(count: number): void {
    const { frames } = this;
    const end = frames[frames.length - 1].progress || 1;
    const stretch = (frame: Frame<Picture>) => Math.floor((count * frame.progress) / end);
    const phases = new Set<string>();
    this.frames = frames.filter((frame, index) => {
      const opensPhase = phases.size < phases.add(frame.phase).size;
      return opensPhase || index === frames.length - 1 || stretch(frame) !== stretch(frames[index - 1]);
    });
  }
}
