import type { Layout } from './layout';
import { packLists, type Lists, type NetTable } from './net-table';

/** Half-perimeter wirelength of whole layouts. */
export class Wirelength {
  /** Site positions as x, y pairs. */
  protected readonly points: Float64Array;
  protected readonly nets: Lists;
  protected readonly weight: Float64Array;
  /** Nets are sorted by degree; this many have two sites. */
  private readonly pairCount: number;

  constructor(protected readonly table: NetTable) {
    const nets = table.nets.toSorted((a, b) => a.sites.length - b.sites.length);
    this.nets = packLists(nets.map((net) => net.sites.map((site) => 2 * site)));
    this.weight = Float64Array.from(nets, (net) => net.weight);
    this.pairCount = nets.filter((net) => net.sites.length === 2).length;
    this.points = new Float64Array(table.fractionX.length + 2 * table.pads.length);
    this.placePads(1, 1);
  }

  measure(layout: Layout): number {
    const { points, weight, pairCount } = this;
    const { items } = this.nets;
    for (let block = 0; block < layout.count; block++) this.placeSites(layout, block);
    if (this.table.padsFollowPlan) this.placePads(layout.right(), layout.top());

    let total = 0;
    for (let net = 0; net < pairCount; net++) {
      const a = items[2 * net];
      const b = items[2 * net + 1];
      total += weight[net] * (Math.abs(points[a] - points[b]) + Math.abs(points[a + 1] - points[b + 1]));
    }
    for (let net = pairCount; net < weight.length; net++) total += this.netLength(net);
    return total;
  }

  protected placeSites(layout: Layout, block: number): void {
    const { points } = this;
    const { firstSite, fractionX, fractionY } = this.table;
    const turned = layout.turned[block] | 0;
    for (let at = 2 * firstSite[block], end = 2 * firstSite[block + 1]; at < end; at += 2) {
      points[at] = layout.x[block] + fractionX[at + turned] * layout.w[block];
      points[at + 1] = layout.y[block] + fractionY[at + turned] * layout.h[block];
    }
  }

  protected netLength(net: number): number {
    const { points } = this;
    const { start, items } = this.nets;
    const first = start[net];
    const end = start[net + 1];
    const a = items[first];
    if (end - first === 3) {
      // Three points on a line span half the sum of their distances; no branch to mispredict.
      const b = items[first + 1];
      const c = items[first + 2];
      const across =
        Math.abs(points[a] - points[b]) + Math.abs(points[b] - points[c]) + Math.abs(points[c] - points[a]);
      const up =
        Math.abs(points[a + 1] - points[b + 1]) +
        Math.abs(points[b + 1] - points[c + 1]) +
        Math.abs(points[c + 1] - points[a + 1]);
      return 0.5 * this.weight[net] * (across + up);
    }
    let left = points[a];
    let right = left;
    let bottom = points[a + 1];
    let top = bottom;
    for (let pin = first + 1; pin < end; pin++) {
      const x = points[items[pin]];
      const y = points[items[pin] + 1];
      if (x < left) left = x;
      if (x > right) right = x;
      if (y < bottom) bottom = y;
      if (y > top) top = y;
    }
    return this.weight[net] * (right - left + top - bottom);
  }

  private placePads(scaleX: number, scaleY: number): void {
    const { pads, fractionX } = this.table;
    for (let pad = 0; pad < pads.length; pad++) {
      this.points[fractionX.length + 2 * pad] = pads[pad].x * scaleX;
      this.points[fractionX.length + 2 * pad + 1] = pads[pad].y * scaleY;
    }
  }
}
