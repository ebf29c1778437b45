import type { Move } from '../../anneal/problem';
import type { Size } from '../../geometry';
import { DOUBLE_ZERO } from '../../numeric';
import type { Random } from '../../random';
import type { Instance } from '../instance';
import type { Layout } from '../layout';
import type { Code, Representation } from './representation';
import { ShapeMoves } from './shape-moves';

export const FROM_THE_TOP = 1;

/** The order, the sides and the covers in a list's data. */
export function columnsOf(data: Int32Array): Int32Array[] {
  const count = data.length / 3;
  return [0, 1, 2].map((column) => data.subarray(column * count, (column + 1) * count));
}

/**
 * A corner block list (Hong and others). Blocks enter at the upper right corner, in the order S, from the top or
 * from the right (L), and each covers some of the rooms along that side (T).
 *
 *     +-------+
 *     |   c   |     a; b from the right, covering one room; c from the top, covering two.
 *     +---+---+
 *     | a | b |     It has no place for pre-placed blocks.
 *     +---+---+
 */
export class CornerBlockList implements Representation {
  readonly order: Int32Array;
  readonly side: Int32Array;
  /** Rooms covered beyond the first. More than there are means all. */
  readonly cover: Int32Array;

  private readonly data: Int32Array;
  private readonly accepted: Int32Array;
  private readonly shapes: ShapeMoves;
  /** The rooms along the top, from the left, and along the right, from the bottom. */
  private readonly top: Int32Array;
  private readonly right: Int32Array;
  private readonly size = { width: DOUBLE_ZERO, height: DOUBLE_ZERO };
  private operation = '';
  private block = 0;
  private other = 0;

  /** Blocks start out entering from the two sides in turn. */
  constructor(
    instance: Instance,
    readonly layout: Layout,
  ) {
    const { count } = instance;
    this.data = new Int32Array(3 * count);
    [this.order, this.side, this.cover] = columnsOf(this.data);
    for (let at = 0; at < count; at++) {
      this.order[at] = at;
      this.side[at] = at % 2;
      this.cover[at] = at % 3;
    }
    this.accepted = this.data.slice();
    this.shapes = new ShapeMoves(instance, layout);
    this.top = new Int32Array(count);
    this.right = new Int32Array(count);
  }

  get anyPossible(): boolean {
    return this.order.length > 1;
  }

  apply(random: Random): void {
    const { order, side, cover, shapes } = this;
    const at = 1 + random.below(order.length - 1);
    const kind = random.next();
    this.block = this.other = order[at];
    if (kind < 0.25 && shapes.changeable.length > 0) {
      this.operation = shapes.apply(random);
      this.block = this.other = shapes.block;
    } else if (kind < 0.6) {
      const other = (at + 1 + random.below(order.length - 1)) % order.length;
      this.operation = 'swap';
      this.other = order[at] = order[other];
      order[other] = this.block;
    } else if (kind < 0.75) {
      this.operation = 'change side';
      side[at] ^= FROM_THE_TOP;
    } else {
      this.operation = 'change cover';
      cover[at] = random.chance(0.5) ? Math.abs(cover[at] + (random.chance(0.4) ? 1 : -1)) : random.below(4);
    }
  }

  keep(): void {
    this.accepted.set(this.data);
    this.shapes.keep();
  }

  revert(): void {
    this.data.set(this.accepted);
    this.shapes.revert();
  }

  describe(): Move {
    return { operation: this.operation, items: [...new Set([this.block, this.other])] };
  }

  code(): Code {
    return { representation: 'corner-block-list', data: this.data.slice() };
  }

  load(data: Int32Array): void {
    this.data.set(data);
    this.accepted.set(data);
  }

  pack({ x, y, w, h, count }: Layout): Size {
    const { order, side, cover, top, right, size } = this;
    let topCount = 0;
    let rightCount = 0;
    size.width = size.height = 0;
    for (let at = 0; at < count; at++) {
      const block = order[at];
      let left = 0;
      let bottom = 0;
      if (side[at] === FROM_THE_TOP) {
        for (let covered = 0; covered <= cover[at] && topCount > 0; covered++) {
          const room = top[--topCount];
          left = x[room];
          bottom = Math.max(bottom, y[room] + h[room]);
        }
      } else {
        for (let covered = 0; covered <= cover[at] && rightCount > 0; covered++) {
          const room = right[--rightCount];
          left = Math.max(left, x[room] + w[room]);
          bottom = y[room];
        }
      }
      x[block] = left;
      y[block] = bottom;
      top[topCount++] = right[rightCount++] = block;
      size.width = Math.max(size.width, left + w[block]);
      size.height = Math.max(size.height, bottom + h[block]);
    }
    return size;
  }
}
