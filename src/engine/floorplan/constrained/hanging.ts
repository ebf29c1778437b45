import type { Rect } from '../../geometry';
import { PrePlaced } from '../skyline/pre-placed';

/** Pre-placed blocks, and those that join them during a packing. */
export class Hanging extends PrePlaced {
  private readonly fixed = [...this.rects];

  override reset(): void {
    super.reset();
    this.rects.splice(0, Infinity, ...this.fixed);
  }

  add(rect: Rect): void {
    let at = this.rects.length;
    for (; at > this.next && this.rects[at - 1].y > rect.y; at--) this.rects[at] = this.rects[at - 1];
    this.rects[at] = rect;
  }

  meets(left: number, bottom: number, right: number, top: number): boolean {
    const { rects, epsilon } = this;
    for (let at = this.next; at < rects.length && rects[at].y < top - epsilon; at++) {
      const { x, y, w, h } = rects[at];
      if (x < right - epsilon && x + w > left + epsilon && y + h > bottom + epsilon) return true;
    }
    return false;
  }
}
