import { rowBox, type Row } from '../design';
import { mirrored, type Placement } from '../placement';

export const FREE = -1;
export const BLOCKED = -2;
const ROUNDING = 1e-6;

/** Which cell is on each site of each row. */
export class SiteGrid {
  readonly rows: Row[];
  readonly owners: Int32Array[];
  /** By component: its row, or -1, and its first site there. */
  readonly rowOf: Int32Array;
  readonly siteOf: Int32Array;
  private readonly flipped: Uint8Array;
  private readonly orientations;

  /** All but the `cells` stay where they are, and block the sites that they touch. */
  constructor(
    readonly placement: Placement,
    readonly cells: number[],
  ) {
    const rows = (this.rows = placement.design.rows);
    this.owners = rows.map(({ sites }) => new Int32Array(sites).fill(FREE));
    this.rowOf = new Int32Array(placement.x.length).fill(-1);
    this.siteOf = new Int32Array(placement.x.length);
    this.flipped = new Uint8Array(placement.x.length);
    this.orientations = rows.map(({ orientation }) => [orientation, mirrored(orientation, true, false)]);
    const moves = new Set(cells);
    for (const { x, y, w, h } of placement.obstacles((component) => !moves.has(component))) {
      for (
        let index = Math.max(0, this.firstRowFrom(y) - 1);
        index < rows.length && rows[index].y < y + h - ROUNDING;
        index++
      ) {
        this.block(index, x, w, y);
        for (let lower = index - 1; rows[lower]?.y === rows[index].y && rows[index].y < y; lower--)
          this.block(lower, x, w, y);
      }
    }
  }

  /** The first row that begins at `y` or above. */
  firstRowFrom(y: number): number {
    let [low, high] = [0, this.rows.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.rows[middle].y < y) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** In sites. Infinity if the cell is taller than the row. */
  widthIn(row: number, cell: number): number {
    const { w, h } = this.placement.design.components[cell];
    const { height, siteWidth } = this.rows[row];
    return h > height + ROUNDING ? Infinity : Math.max(1, Math.ceil(w / siteWidth - ROUNDING));
  }

  /** Moves the cell in the placement, without claiming the sites. */
  position(cell: number, row: number, site: number): void {
    const { placement } = this;
    const orientation = this.orientations[row][this.flipped[cell]];
    if (placement.orientationOf(cell) !== orientation) placement.orient(cell, orientation);
    const { x, y, siteWidth } = this.rows[row];
    placement.x[cell] = x + site * siteWidth + placement.w[cell] / 2;
    placement.y[cell] = y + placement.h[cell] / 2;
  }

  flip(cell: number): void {
    this.flipped[cell] ^= 1;
    this.position(cell, this.rowOf[cell], this.siteOf[cell]);
  }

  put(cell: number, row: number, site: number): void {
    this.position(cell, row, site);
    this.rowOf[cell] = row;
    this.siteOf[cell] = site;
    this.owners[row].fill(cell, site, site + this.widthIn(row, cell));
  }

  lift(cell: number): void {
    const [row, site] = [this.rowOf[cell], this.siteOf[cell]];
    this.owners[row].fill(FREE, site, site + this.widthIn(row, cell));
  }

  private block(index: number, x: number, w: number, bottom: number): void {
    const row = this.rows[index];
    const box = rowBox(row);
    if (box.y + box.h <= bottom + ROUNDING) return;
    const from = Math.max(0, Math.floor((x - row.x) / row.siteWidth + ROUNDING));
    const to = Math.max(0, Math.ceil((x + w - row.x) / row.siteWidth - ROUNDING));
    this.owners[index].fill(BLOCKED, from, to);
  }
}
