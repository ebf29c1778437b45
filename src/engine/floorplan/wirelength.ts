import type { Layout } from './layout';
import { packLists, type Lists, type NetTable } from './net-table';

/** Pairs grouped by their first point: `near[g]` is paired with each of `far[start[g] .. start[g + 1])`. */
interface Pairs {
  near: Int32Array;
  start: Int32Array;
  far: Int32Array;
  weight: Float64Array;
}

/** Three points on a line span half the sum of their distances, so a three-site net is three half pairs. */
function asPairs(nets: NetTable['nets']): Pairs {
  const groups = new Map<number, Map<number, number>>();
  for (const { sites, weight } of nets) {
    sites.slice(0, -1).forEach((site, rank) => {
      const group = groups.get(2 * site) ?? new Map<number, number>();
      groups.set(2 * site, group);
      for (const other of sites.slice(rank + 1)) {
        group.set(2 * other, (group.get(2 * other) ?? 0) + weight / (sites.length - 1));
      }
    });
  }
  // Groups of equal size follow each other, so that the processor foresees where each one ends.
  const sorted = [...groups].sort(([, a], [, b]) => a.size - b.size);
  const { start, items } = packLists(sorted.map(([, group]) => [...group.keys()]));
  return {
    near: Int32Array.from(sorted, ([point]) => point),
    start,
    far: items,
    weight: Float64Array.from(sorted.flatMap(([, group]) => [...group.values()])),
  };
}

/** Half-perimeter wirelength of whole layouts. */
export class Wirelength {
  /** Site positions as x, y pairs. */
  protected readonly points: Float64Array;
  protected readonly nets: Lists;
  protected readonly weight: Float64Array;
  /** Every net of two or three sites, as weighted distances between pairs of points. */
  private readonly pairs: Pairs;
  /** Nets are sorted by degree; those from here on have four sites or more. */
  private readonly firstLarge: number;
  /** Per block site, its block. */
  private readonly owner: Int32Array;
  private readonly centred: boolean;

  constructor(protected readonly table: NetTable) {
    const { firstSite, fractionX, fractionY } = table;
    const nets = table.nets.toSorted((a, b) => a.sites.length - b.sites.length);
    const small = nets.filter((net) => net.sites.length <= 3);
    this.nets = packLists(nets.map((net) => net.sites.map((site) => 2 * site)));
    this.weight = Float64Array.from(nets, (net) => net.weight);
    this.pairs = asPairs(small);
    this.firstLarge = small.length;
    this.owner = new Int32Array(fractionX.length / 2);
    for (let block = 0; block + 1 < firstSite.length; block++) {
      this.owner.fill(block, firstSite[block], firstSite[block + 1]);
    }
    this.centred = [fractionX, fractionY].every((axis) => axis.every((fraction) => fraction === 0.5));
    this.points = new Float64Array(fractionX.length + 2 * table.pads.length);
    this.placePads(1, 1);
  }

  measure(layout: Layout): number {
    if (this.centred) this.placeCentres(layout);
    else for (let block = 0; block < layout.count; block++) this.placeSites(layout, block);
    if (this.table.padsFollowPlan) this.placePads(layout.right(), layout.top());
    let total = this.pairLength();
    for (let net = this.firstLarge, end = this.weight.length; net < end; net++) total += this.netLength(net);
    return total;
  }

  private placeCentres({ x, y, w, h }: Layout): void {
    const { points, owner } = this;
    for (let site = 0; site < owner.length; site++) {
      const block = owner[site];
      points[2 * site] = x[block] + 0.5 * w[block];
      points[2 * site + 1] = y[block] + 0.5 * h[block];
    }
  }

  private pairLength(): number {
    const { points } = this;
    const { near, start, far, weight } = this.pairs;
    let total = 0;
    let pair = 0;
    for (let group = 0; group < near.length; group++) {
      const x = points[near[group]];
      const y = points[(near[group] + 1) | 0];
      for (const end = start[group + 1]; pair < end; pair++) {
        const other = far[pair];
        total += weight[pair] * (Math.abs(x - points[other]) + Math.abs(y - points[(other + 1) | 0]));
      }
    }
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
