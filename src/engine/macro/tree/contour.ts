/** A skyline as a linked list of level segments. Searches start where the last one ended, which a tree's order keeps near. */
export class Contour {
  /** Segment s runs from `x[s]` to `x[next[s]]`. Segment 0 is the first, and segment 1 marks the end. */
  readonly x: Float64Array;
  readonly level: Float64Array;
  readonly next: Int32Array;
  private readonly previous: Int32Array;
  private used = 0;
  private cursor = 0;

  constructor(boxes: number) {
    this.x = new Float64Array(2 * boxes + 2);
    this.level = new Float64Array(2 * boxes + 2);
    this.next = new Int32Array(2 * boxes + 2);
    this.previous = new Int32Array(2 * boxes + 2);
    this.clear();
  }

  clear(): void {
    this.x[0] = -Infinity;
    this.x[1] = Infinity;
    this.level[0] = this.cursor = this.previous[1] = 0;
    this.next[0] = 1;
    this.used = 2;
  }

  /** The highest level between `left` and `right`. */
  highest(left: number, right: number): number {
    const { x, level, next, previous } = this;
    let at = this.cursor;
    while (x[at] > left) at = previous[at];
    while (x[next[at]] <= left) at = next[at];
    this.cursor = at;
    let highest = 0;
    for (; x[at] < right; at = next[at]) if (level[at] > highest) highest = level[at];
    return highest;
  }

  /** Follows a call of `highest` for the same stretch. */
  raise(left: number, right: number, to: number): void {
    const { x, level, next, previous } = this;
    let own = this.cursor;
    let last = own;
    while (x[next[last]] < right) last = next[last];
    let after = next[last];
    if (x[after] > right) {
      const rest = this.used++;
      x[rest] = right;
      level[rest] = level[last];
      next[rest] = after;
      previous[after] = rest;
      after = rest;
    }
    if (x[own] < left) {
      const fresh = this.used++;
      x[fresh] = left;
      previous[fresh] = own;
      next[own] = fresh;
      own = fresh;
    }
    level[own] = to;
    next[own] = after;
    previous[after] = own;
    this.cursor = own;
  }
}
