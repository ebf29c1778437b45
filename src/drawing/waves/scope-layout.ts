/** Where things are in a stack of panes on one shared axis. Pixels count from the top left. */
import { ticks } from 'd3-array';
import type { Size } from '../../engine/geometry';

export type Range = [from: number, to: number];

export const SCOPE_MARGIN = { left: 60, right: 26, bottom: 36, legend: 26 };
const TICK_SPACING = 90;

export class ScopeLayout {
  readonly left = SCOPE_MARGIN.left;
  readonly right: number;
  readonly bottom: number;
  readonly paneHeight: number;

  constructor(
    readonly size: Size,
    paneCount: number,
    readonly range: Range,
    private readonly log: boolean,
  ) {
    this.right = Math.max(this.left + 1, size.width - SCOPE_MARGIN.right);
    this.bottom = size.height - SCOPE_MARGIN.bottom;
    this.paneHeight = this.bottom / Math.max(1, paneCount);
  }

  pixelOf(x: number): number {
    const [from, to] = this.range;
    const share = this.log ? Math.log(x / from) / Math.log(to / from) : (x - from) / (to - from);
    return this.left + share * (this.right - this.left);
  }

  valueAt(pixel: number): number {
    const [from, to] = this.range;
    const share = (pixel - this.left) / (this.right - this.left);
    return this.log ? from * (to / from) ** share : from + share * (to - from);
  }

  /** The range after the picture is scaled and shifted so that pixel p goes to `scale` · p + `shift`. */
  zoomed(scale: number, shift: number, limits: Range): Range {
    const [least, most] = limits.map((limit) => this.pixelOf(limit));
    const width = Math.max((this.right - this.left) / scale, 1e-11 * (most - least));
    if (width >= most - least) return limits;
    const start = Math.max(least, Math.min(most - width, (this.left - shift) / scale));
    return [this.valueAt(start), this.valueAt(start + width)];
  }

  columnEdges(): number[] {
    const inner = Array.from({ length: this.right - this.left - 1 }, (_, column) =>
      this.valueAt(this.left + column + 1),
    );
    return [this.range[0], ...inner, this.range[1]];
  }

  ticks(): number[] {
    const [from, to] = this.range;
    const count = Math.max(2, (this.right - this.left) / TICK_SPACING);
    if (!this.log || to / from < 50) return ticks(from, to, this.log ? count / 2 : count);
    const decades = ticks(Math.log10(from), Math.log10(to), count + 2).filter(Number.isInteger);
    return decades.map((decade) => Number(`1e${decade}`));
  }
}
