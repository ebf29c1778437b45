import { V } from './expression';

/**
 * Shape curves, end to end in one store. A curve is a run of corners, each wider and lower than the one before:
 *
 *     h |  o            A box holds the blocks if it lies on or above the staircase.
 *       |  +--o
 *       |     +----o
 *       +------------ w
 */
export class Corners {
  width = new Float64Array(0);
  height = new Float64Array(0);
  /** For a cut, the corners of its two operands that give this one. For a block, `first` is 1 if it is turned. */
  first = new Int32Array(0);
  second = new Int32Array(0);
  /** How many corners are in use. Lowering it frees the latest. */
  used = 0;

  /** Makes sure of room for `count` more. */
  reserve(count: number): void {
    if (this.used + count <= this.width.length) return;
    const capacity = 2 * (this.used + count);
    this.width = copied(this.width, new Float64Array(capacity));
    this.height = copied(this.height, new Float64Array(capacity));
    this.first = copied(this.first, new Int32Array(capacity));
    this.second = copied(this.second, new Int32Array(capacity));
  }

  add(width: number, height: number, first: number, second: number): void {
    const corner = this.used++;
    this.width[corner] = width;
    this.height[corner] = height;
    this.first[corner] = first;
    this.second[corner] = second;
  }

  /**
   * Adds the curve of a cut, from those of its operands (Stockmeyer, 1983). Side by side, widths add and the taller
   * operand sets the height, so only that one gains from its next corner. Stacked, heights add at each width.
   */
  combine(operator: number, aFrom: number, aTo: number, bFrom: number, bTo: number): void {
    this.reserve(aTo - aFrom + bTo - bFrom);
    const { width, height } = this;
    if (operator === V) {
      for (let a = aFrom, b = bFrom; a < aTo && b < bTo;) {
        const tallest = height[a] > height[b] ? height[a] : height[b];
        this.add(width[a] + width[b], tallest, a, b);
        if (height[a] === tallest) a++;
        if (height[b] === tallest) b++;
      }
      return;
    }
    // The store runs from narrow to wide, so start at the least width that both operands can take.
    let a = aFrom;
    let b = bFrom;
    for (let widest = width[a] > width[b] ? width[a] : width[b]; widest < Infinity;) {
      while (a + 1 < aTo && width[a + 1] <= widest) a++;
      while (b + 1 < bTo && width[b + 1] <= widest) b++;
      this.add(widest, height[a] + height[b], a, b);
      const nextA = a + 1 < aTo ? width[a + 1] : Infinity;
      const nextB = b + 1 < bTo ? width[b + 1] : Infinity;
      widest = nextA < nextB ? nextA : nextB;
    }
  }

  /** Cuts the latest curve, which begins at `from`, down to `most` corners: its ends, and the smallest of each stretch between. */
  thin(from: number, most: number): void {
    const { width, height, first, second } = this;
    const inner = this.used - from - 2;
    if (inner + 2 <= most) return;
    const last = this.used - 1;
    this.used = from + 1;
    for (let stretch = 1, corner = from + 1; stretch <= most - 2; stretch++) {
      let best = corner;
      for (const end = from + Math.floor((stretch * inner) / (most - 2)); corner <= end; corner++)
        if (width[corner] * height[corner] < width[best] * height[best]) best = corner;
      this.add(width[best], height[best], first[best], second[best]);
    }
    this.add(width[last], height[last], first[last], second[last]);
  }
}

function copied<Column extends Float64Array | Int32Array>(from: Column, to: Column): Column {
  to.set(from);
  return to;
}
