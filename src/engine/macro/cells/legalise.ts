/** Abacus (Spindler, Schlichtmann and Johannes): cells join rows from left to right, and those that touch shift as one. */
import { clamp } from '../../numeric';
import { FREE, type SiteGrid } from './site-grid';

/** Cells that abut. `wish` sums where each would have the run begin. All in sites. */
interface Run {
  count: number;
  wish: number;
  width: number;
  site: number;
}

/** Free sites between two obstacles. */
interface Segment {
  row: number;
  from: number;
  to: number;
  used: number;
  cells: number[];
  runs: Run[];
}

const CELLS_PER_YIELD = 500;

function segmentsOf(grid: SiteGrid): Segment[][] {
  return grid.owners.map((owners, row) => {
    const found: Segment[] = [];
    for (let from = owners.indexOf(FREE), to = from; from >= 0; from = to = owners.indexOf(FREE, to)) {
      while (owners[to] === FREE) to++;
      found.push({ row, from, to, used: 0, cells: [], runs: [] });
    }
    return found;
  });
}

/** The last run if the cell were appended, and how many runs that would swallow. */
function appended({ from, to, runs }: Segment, wish: number, width: number): [Run, number] {
  const run = { count: 1, wish, width, site: 0 };
  for (let merged = 0; ; merged++) {
    run.site = clamp(Math.round(run.wish / run.count), from, to - run.width);
    const before = runs[runs.length - 1 - merged] as Run | undefined;
    if (!before || before.site + before.width <= run.site) return [run, merged];
    run.wish += before.wish - run.count * before.width;
    run.count += before.count;
    run.width += before.width;
  }
}

/** Yields the share that is done. A cell for which there is no room stays where it is, with no row. */
export function* legalise(grid: SiteGrid): Generator<number, void> {
  const { placement, rows } = grid;
  const segments = segmentsOf(grid);
  const leftOf = (cell: number) => placement.x[cell] - placement.w[cell] / 2;
  const cells = grid.cells.toSorted((a, b) => placement.x[a] - placement.x[b]);
  for (const [done, cell] of cells.entries()) {
    const [x, y] = [leftOf(cell), placement.y[cell] - placement.h[cell] / 2];
    let best: { segment: Segment; run: Run; merged: number } | undefined;
    let least = Infinity;
    for (let up = grid.firstRowFrom(y), down = up - 1; up < rows.length || down >= 0;) {
      const row = down < 0 || (up < rows.length && rows[up].y - y < y - rows[down].y) ? up++ : down--;
      const rise = (rows[row].y - y) ** 2;
      if (rise >= least) break;
      const { siteWidth } = rows[row];
      const [width, wish] = [grid.widthIn(row, cell), (x - rows[row].x) / siteWidth];
      for (const segment of segments[row]) {
        const gap = (clamp(wish, segment.from, segment.to - width) - wish) * siteWidth;
        if (segment.used + width > segment.to - segment.from || rise + gap * gap >= least) continue;
        const [run, merged] = appended(segment, wish, width);
        const cost = rise + ((run.site + run.width - width - wish) * siteWidth) ** 2;
        if (cost < least) [least, best] = [cost, { segment, run, merged }];
      }
    }
    if (best) {
      const { segment, run, merged } = best;
      segment.runs.splice(segment.runs.length - merged, merged, run);
      segment.cells.push(cell);
      segment.used += grid.widthIn(segment.row, cell);
    }
    if (done % CELLS_PER_YIELD === 0) yield done / cells.length;
  }
  for (const { row, cells: own, runs } of segments.flat()) {
    let next = 0;
    for (const run of runs) {
      for (let site = run.site, left = run.count; left > 0; left--, next++) {
        grid.put(own[next], row, site);
        site += grid.widthIn(row, own[next]);
      }
    }
  }
}
