import type { Rect } from '../../geometry';
import type { Instance } from '../instance';
import type { Skyline } from './skyline';

/** The pre-placed blocks that still hang above a rising skyline. */
export class PrePlaced {
  /** From the lowest up; those before `next` are part of the skyline. */
  protected readonly rects: Rect[];
  protected readonly epsilon: number;
  protected next = 0;

  constructor(instance: Instance) {
    const { x, y, w, h } = instance.initialLayout();
    this.rects = Array.from(instance.fixed, (at) => ({ x: x[at], y: y[at], w: w[at], h: h[at] }));
    this.rects.sort((a, b) => a.y - b.y);
    this.epsilon = instance.epsilon;
  }

  reset(): void {
    this.next = 0;
  }

  /** Adds the next block to a skyline whose lowest level has reached it. Returns whether there was one. */
  land(skyline: Skyline, lowestLevel: number): boolean {
    if (this.next === this.rects.length || this.rects[this.next].y > lowestLevel + this.epsilon) return false;
    const { x, y, w, h } = this.rects[this.next++];
    skyline.cover(x, x + w, y + h);
    return true;
  }

  /** The underside of the lowest block that hangs between `from` and `to`. */
  roof(from: number, to: number): number {
    const { rects, epsilon } = this;
    for (let at = this.next; at < rects.length; at++) {
      const { x, y, w } = rects[at];
      if (x < to - epsilon && x + w > from + epsilon) return y;
    }
    return Infinity;
  }
}
