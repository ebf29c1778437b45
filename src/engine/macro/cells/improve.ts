/** Detailed placement: each cell tries the sites where its nets would be shortest, its neighbour's place, and a flip. */
import { clamp } from '../../numeric';
import { BLOCKED, FREE, type SiteGrid } from './site-grid';

const MOST_PASSES = 8;
/** A pass that gains less than this share is the last. */
const WORTHWHILE = 0.001;
const CELLS_PER_YIELD = 100;
/** Places tried on each side of the best one, in each of three rows. */
const REACH = 3;
/** A larger net hardly changes when one cell moves, and is slow to measure. */
const LARGE_NET = 100;
const NO_CELL = -1;

export class Improver {
  private readonly seen: Int32Array;
  private readonly lengths: Float64Array;
  private stamp = 0;
  private best = { gain: 0, row: 0, site: 0, other: NO_CELL, otherSite: 0 };

  constructor(private readonly grid: SiteGrid) {
    const { placement } = grid;
    this.seen = new Int32Array(placement.design.nets.first.length - 1);
    this.lengths = Float64Array.from(this.seen, (_, net) => placement.netLength(net));
  }

  *run(): Generator<number, void> {
    const { placement, rowOf } = this.grid;
    const cells = this.grid.cells.filter((cell) => rowOf[cell] >= 0 && placement.pinCount(cell) > 0);
    for (let pass = 0, before = Infinity; pass < MOST_PASSES; pass++) {
      const now = placement.hpwl();
      if (now >= (1 - WORTHWHILE) * before) return;
      before = now;
      for (const [done, cell] of cells.entries()) {
        this.improve(cell);
        if (done % CELLS_PER_YIELD === 0) yield (pass + done / cells.length) / MOST_PASSES;
      }
    }
  }

  private improve(cell: number): void {
    const { grid, best } = this;
    const { placement, rows, rowOf, siteOf } = grid;
    const [home, homeSite] = [rowOf[cell], siteOf[cell]];
    const [x, y] = [
      this.median(cell, placement.x, placement.dx),
      this.median(cell, placement.y, placement.dy),
    ];
    best.gain = 1e-9;
    best.row = -1;
    grid.lift(cell);
    const nearest = clamp(grid.firstRowFrom(y - rows[home].height), 0, rows.length - 1);
    for (let row = Math.max(0, nearest - 1); row <= Math.min(rows.length - 1, nearest + 1); row++)
      this.tryNear(cell, row, x);
    if (Math.abs(nearest - home) > 1) {
      this.tryNear(cell, home, placement.x[cell]);
      this.tryNear(cell, home + Math.sign(nearest - home), placement.x[cell]);
    }
    const { row, site, other, otherSite } = best;
    if (row >= 0 && other !== NO_CELL) {
      grid.lift(other);
      grid.put(other, home, otherSite);
    }
    grid.put(cell, row < 0 ? home : row, row < 0 ? homeSite : site);
    if (row >= 0) this.gain(cell, other, true);
    if (!placement.design.components[cell].may.flipX) return;
    grid.flip(cell);
    if (this.gain(cell, NO_CELL, false) > 0) this.gain(cell, NO_CELL, true);
    else grid.flip(cell);
  }

  /** Every gap and cell within reach of x. */
  private tryNear(cell: number, row: number, x: number): void {
    const { grid } = this;
    const owners = grid.owners[row];
    const width = grid.widthIn(row, cell);
    if (width > owners.length) return;
    const wish = clamp(
      Math.round((x - grid.rows[row].x) / grid.rows[row].siteWidth - width / 2),
      0,
      owners.length - width,
    );
    const end = Math.min(owners.length, wish + (REACH + 1) * width + REACH);
    for (let site = Math.max(0, wish - REACH * width), last = BLOCKED; site < end; site++) {
      if (owners[site] === last) continue;
      last = owners[site];
      if (last === FREE) {
        const fit = this.fit(row, site, site, width, wish);
        if (fit >= 0) this.weigh(cell, row, fit, NO_CELL, 0);
      } else if (last !== BLOCKED) this.trySwap(cell, last, wish);
    }
  }

  private trySwap(cell: number, other: number, wish: number): void {
    const { grid } = this;
    const { rowOf, siteOf, owners } = grid;
    const [home, row] = [rowOf[cell], rowOf[other]];
    const [width, otherWidth] = [grid.widthIn(row, cell), grid.widthIn(home, other)];
    const [from, to] = [siteOf[other], siteOf[other] + grid.widthIn(row, other)];
    if (home === row) {
      const [left, right] = siteOf[cell] < from ? [siteOf[cell] + width, from] : [to, siteOf[cell]];
      let between = left;
      while (between < right && owners[row][between] === FREE) between++;
      // Neighbours share one gap, so they trade its ends.
      if (between === right) {
        if (siteOf[cell] < from) this.weigh(cell, row, to - width, other, siteOf[cell]);
        else this.weigh(cell, row, from, other, siteOf[cell] + width - otherWidth);
        return;
      }
    }
    const site = this.fit(row, from, to, width, wish);
    const otherSite = site < 0 ? -1 : this.fit(home, siteOf[cell], siteOf[cell], otherWidth, siteOf[cell]);
    if (otherSite >= 0) this.weigh(cell, row, site, other, otherSite);
  }

  /** The site nearest to `wish` among those from `from` to `to` and the free ones round them, or -1. */
  private fit(row: number, from: number, to: number, width: number, wish: number): number {
    const owners = this.grid.owners[row];
    const [lowest, highest] = [Math.min(from, wish) - width, Math.max(to, wish) + width];
    while (from > lowest && from > 0 && owners[from - 1] === FREE) from--;
    while (to < highest && to < owners.length && owners[to] === FREE) to++;
    return to - from < width ? -1 : clamp(wish, from, to - width);
  }

  private weigh(cell: number, row: number, site: number, other: number, otherSite: number): void {
    const { grid, best } = this;
    grid.position(cell, row, site);
    if (other !== NO_CELL) grid.position(other, grid.rowOf[cell], otherSite);
    const gain = this.gain(cell, other, false);
    if (other !== NO_CELL) grid.position(other, grid.rowOf[other], grid.siteOf[other]);
    grid.position(cell, grid.rowOf[cell], grid.siteOf[cell]);
    if (gain > best.gain) Object.assign(best, { gain, row, site, other, otherSite });
  }

  /** How much shorter the two cells' nets are than when they were last kept. */
  private gain(cell: number, other: number, keep: boolean): number {
    const { placement } = this.grid;
    const { firstPin, pins, netOf, design } = placement;
    const { seen, lengths } = this;
    const stamp = ++this.stamp;
    let gain = 0;
    for (let each = cell; each !== NO_CELL; each = each === cell ? other : NO_CELL) {
      for (let at = firstPin[each]; at < firstPin[each + 1]; at++) {
        const net = netOf[pins[at]];
        if (seen[net] === stamp || design.nets.first[net + 1] - design.nets.first[net] > LARGE_NET) continue;
        seen[net] = stamp;
        const length = placement.netLength(net);
        gain += lengths[net] - length;
        if (keep) lengths[net] = length;
      }
    }
    return gain;
  }

  /** The nearest point at which the cell's nets are shortest: a median of their other pins' extremes. */
  private median(cell: number, centre: Float64Array, offset: Float64Array): number {
    const { firstPin, pins, netOf, design } = this.grid.placement;
    const { first, component } = design.nets;
    const ends: number[] = [];
    for (let at = firstPin[cell]; at < firstPin[cell + 1]; at++) {
      const net = netOf[pins[at]];
      if (first[net + 1] - first[net] > LARGE_NET) continue;
      let [low, high] = [Infinity, -Infinity];
      for (let pin = first[net]; pin < first[net + 1]; pin++) {
        if (component[pin] === cell) continue;
        low = Math.min(low, centre[component[pin]] + offset[pin]);
        high = Math.max(high, centre[component[pin]] + offset[pin]);
      }
      if (low <= high) ends.push(low - offset[pins[at]], high - offset[pins[at]]);
    }
    ends.sort((a, b) => a - b);
    return ends.length === 0
      ? centre[cell]
      : clamp(centre[cell], ends[ends.length / 2 - 1], ends[ends.length / 2]);
  }
}
