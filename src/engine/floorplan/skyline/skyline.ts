/** The upper edge of a packing, as level segments from left to right. No two neighbours are level. */
export class Skyline {
  count = 0;
  /** Segment i runs from `start[i]` to `start[i + 1]`. */
  readonly start: Float64Array;
  readonly level: Float64Array;

  constructor(
    blocks: number,
    private readonly epsilon: number,
  ) {
    this.start = new Float64Array(2 * blocks + 2);
    this.level = new Float64Array(2 * blocks + 2);
  }

  reset(width: number): void {
    this.count = 1;
    this.start[0] = this.level[0] = 0;
    this.start[1] = width;
  }

  lowest(): number {
    const { level, count } = this;
    let lowest = 0;
    for (let segment = 1; segment < count; segment++) if (level[segment] < level[lowest]) lowest = segment;
    return lowest;
  }

  /** Cuts a segment in two at `x`. */
  split(segment: number, x: number): void {
    const { start, level } = this;
    for (let at = this.count++; at > segment; at--) {
      start[at + 1] = start[at];
      level[at] = level[at - 1];
    }
    start[segment + 1] = x;
  }

  raise(segment: number, height: number): void {
    this.level[segment] = height;
    if (segment + 1 < this.count) this.joinIfLevel(segment);
    if (segment > 0) this.joinIfLevel(segment - 1);
  }

  /** Raises the stretch from `from` to `to`, which must be level. */
  cover(from: number, to: number, height: number): void {
    const { start, epsilon } = this;
    let segment = 0;
    while (segment + 1 < this.count && start[segment + 1] <= 0.5 * (from + to)) segment++;
    if (from > start[segment] + epsilon) this.split(segment++, from);
    if (to < start[segment + 1] - epsilon) this.split(segment, to);
    this.raise(segment, height);
  }

  private joinIfLevel(segment: number): void {
    const { start, level } = this;
    if (Math.abs(level[segment] - level[segment + 1]) > this.epsilon) return;
    level[segment] = Math.max(level[segment], level[segment + 1]);
    for (let at = segment + 1; at < this.count; at++) {
      start[at] = start[at + 1];
      level[at] = level[at + 1];
    }
    this.count--;
  }
}
