import { turnOffset, type Point } from '../geometry';
import type { Design, Net, Rules } from './design';

/** Lists of integers stored end to end: list i is `items[start[i] .. start[i + 1])`. */
export interface Lists {
  start: Int32Array;
  items: Int32Array;
}

export function packLists(lists: number[][]): Lists {
  const start = new Int32Array(lists.length + 1);
  lists.forEach((list, index) => (start[index + 1] = start[index] + list.length));
  return { start, items: Int32Array.from(lists.flat()) };
}

/**
 * A design's nets, reduced for fast wirelength. A site is a distinct pin position: those of block b are
 * `firstSite[b] .. firstSite[b + 1]`, and pad sites follow the last block's. A net's pads shrink to two
 * corners of their bounding box, and nets over the same sites merge into one, adding their weights.
 */
export interface NetTable {
  firstSite: Int32Array;
  /** Per site and orientation (index 2·site + turned): position as a fraction of the placed block. */
  fractionX: Float64Array;
  fractionY: Float64Array;
  /** Pad sites. When `padsFollowPlan`, these are fractions of the plan's width and height. */
  pads: Point[];
  padsFollowPlan: boolean;
  nets: { sites: number[]; weight: number }[];
}

export function buildNetTable(design: Design, rules: Rules): NetTable {
  const { firstSite, fractionX, fractionY, sitesOfNet } = blockSites(design, rules);
  const padPoints = scaledPads(design, rules);
  const pads: Point[] = [];
  const padSites = new Map<string, number>();
  const padSite = (point: Point) => {
    const key = `${point.x} ${point.y}`;
    const site = padSites.get(key) ?? firstSite[design.blocks.length] + pads.push(point) - 1;
    padSites.set(key, site);
    return site;
  };

  const merged = new Map<string, { sites: number[]; weight: number }>();
  design.nets.forEach((net, index) => {
    const all = [...sitesOfNet[index], ...padCorners(net, padPoints).map(padSite)];
    const sites = [...new Set(all)].sort((a, b) => a - b);
    const { weight = 1 } = net;
    if (sites.length < 2 || weight === 0) return;
    const key = sites.join();
    merged.set(key, { sites, weight: (merged.get(key)?.weight ?? 0) + weight });
  });
  const padsFollowPlan = rules.pads === 'scaled' && !rules.outline && pads.length > 0;
  return { firstSite, fractionX, fractionY, pads, padsFollowPlan, nets: [...merged.values()] };
}

function blockSites(design: Design, rules: Rules) {
  const offsets = design.blocks.map(() => new Map<string, { rank: number; dx: number; dy: number }>());
  const ranked = design.nets.map((net) =>
    net.pins.map((pin) => {
      const { dx, dy } = rules.pins === 'offset' ? pin : { dx: 0, dy: 0 };
      const known = offsets[pin.block];
      const site = known.get(`${dx} ${dy}`) ?? { rank: known.size, dx, dy };
      known.set(`${dx} ${dy}`, site);
      return { block: pin.block, rank: site.rank };
    }),
  );

  const firstSite = new Int32Array(design.blocks.length + 1);
  const turnedOffsets: Point[] = [];
  design.blocks.forEach(({ fixed, placement }, block) => {
    firstSite[block + 1] = firstSite[block] + offsets[block].size;
    const held = fixed ? placement?.orientation : undefined;
    for (const offset of offsets[block].values()) {
      const pin = { block, ...offset };
      turnedOffsets.push(turnOffset(pin, held ?? 'N'), turnOffset(pin, held ?? 'E'));
    }
  });
  return {
    firstSite,
    fractionX: Float64Array.from(turnedOffsets, ({ x }) => 0.5 + x),
    fractionY: Float64Array.from(turnedOffsets, ({ y }) => 0.5 + y),
    sitesOfNet: ranked.map((pins) => pins.map(({ block, rank }) => firstSite[block] + rank)),
  };
}

function scaledPads({ pads }: Design, rules: Rules): Point[] {
  if (rules.pads === 'fixed' || pads.length === 0) return pads;
  const { width = 1, height = 1 } = rules.outline ?? {};
  const far = corner(pads, Math.max);
  return pads.map(({ x, y }) => ({
    x: far.x > 0 ? x * (width / far.x) : x,
    y: far.y > 0 ? y * (height / far.y) : y,
  }));
}

function padCorners(net: Net, pads: Point[]): Point[] {
  const points = net.pads.map((pad) => pads[pad]);
  return points.length < 2 ? points : [corner(points, Math.min), corner(points, Math.max)];
}

function corner(points: Point[], pick: (a: number, b: number) => number): Point {
  return points.reduce((a, b) => ({ x: pick(a.x, b.x), y: pick(a.y, b.y) }));
}
