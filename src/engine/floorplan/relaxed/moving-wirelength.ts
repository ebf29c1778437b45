import type { Layout } from '../layout';
import { packLists, type Lists, type NetTable } from '../net-table';
import { Wirelength } from '../wirelength';

/** Wirelength that follows single blocks as they move, at the cost of their own nets only. */
export class MovingWirelength extends Wirelength {
  /** Per block, the total weight of its nets: no move of length d changes the wirelength by more than d times this. */
  readonly pull: Float64Array;

  /** Per block, its two-site nets to other blocks or pads as (own point, far point, net). */
  private readonly links: Lists;
  /** Per block, all its other nets. Their lengths are cached. */
  private readonly larger: Lists;
  private readonly length: Float64Array;
  private readonly journalNet: Int32Array;
  private readonly journalLength: Float64Array;
  private journalSize = 0;

  constructor(table: NetTable) {
    super(table);
    const { firstSite } = table;
    const blocks = firstSite.length - 1;
    const owner = new Int32Array(this.points.length).fill(-1);
    for (let block = 0; block < blocks; block++)
      owner.fill(block, 2 * firstSite[block], 2 * firstSite[block + 1]);

    const links = Array.from({ length: blocks }, (): number[] => []);
    const larger = Array.from({ length: blocks }, (): number[] => []);
    this.pull = new Float64Array(blocks);
    this.weight.forEach((weight, net) => {
      const points = [...this.nets.items.subarray(this.nets.start[net], this.nets.start[net + 1])];
      const owners = new Set(points.map((point) => owner[point]));
      for (const block of owners) {
        if (block < 0) continue;
        this.pull[block] += weight;
        if (points.length > 2 || owners.size === 1) larger[block].push(net);
        else links[block].push(...(owner[points[0]] === block ? points : points.toReversed()), net);
      }
    });
    this.links = packLists(links);
    this.larger = packLists(larger);
    this.length = new Float64Array(this.weight.length);
    this.journalNet = new Int32Array(2 * this.weight.length);
    this.journalLength = new Float64Array(2 * this.weight.length);
  }

  /** Starts afresh from a layout and returns its wirelength. */
  reset(layout: Layout): number {
    const total = this.measure(layout);
    for (let net = 0; net < this.length.length; net++) this.length[net] = this.netLength(net);
    this.journalSize = 0;
    return total;
  }

  /** Follows one block to its place in `layout` and returns the change. At most two calls between verdicts. */
  follow(layout: Layout, block: number): number {
    const { length, journalNet, journalLength } = this;
    const { start, items } = this.larger;
    let change = -this.linkLength(block);
    this.placeSites(layout, block);
    change += this.linkLength(block);
    for (let at = start[block], end = start[block + 1]; at < end; at++) {
      const net = items[at];
      const now = this.netLength(net);
      change += now - length[net];
      journalNet[this.journalSize] = net;
      journalLength[this.journalSize++] = length[net];
      length[net] = now;
    }
    return change;
  }

  commit(): void {
    this.journalSize = 0;
  }

  /** Takes back the calls to `follow`, given the layout as it was and the blocks followed. */
  rollBack(layout: Layout, block: number, other: number): void {
    this.placeSites(layout, block);
    if (other >= 0) this.placeSites(layout, other);
    for (let at = this.journalSize - 1; at >= 0; at--)
      this.length[this.journalNet[at]] = this.journalLength[at];
    this.journalSize = 0;
  }

  private linkLength(block: number): number {
    const { points, weight } = this;
    const { start, items } = this.links;
    let total = 0;
    for (let at = start[block], end = start[block + 1]; at < end; at += 3) {
      const own = items[at];
      const far = items[at + 1];
      total +=
        weight[items[at + 2]] *
        (Math.abs(points[own] - points[far]) + Math.abs(points[own + 1] - points[far + 1]));
    }
    return total;
  }
}
