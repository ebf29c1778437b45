/** Designs cut from a rectangle, for tests and benchmarks. The pieces as cut keep every constraint, and waste nothing. */
import { centreOf, type Rect } from '../../geometry';
import { indices } from '../../numeric';
import { Random } from '../../random';
import { EDGES, type Block, type Design, type PlacedBlock, type SymmetryGroup } from '../design';
import { designOf, hard, soft } from '../test-designs';

/** How many groups there are, and the share of the blocks that get each of the other traits. */
export interface Traits {
  groups?: number;
  edges?: number;
  regions?: number;
  fixed?: number;
  soft?: number;
  integer?: boolean;
  /** Weighted nets between near blocks. */
  nets?: boolean;
  /** Whether members of groups get ties and fixed places too. */
  tiedMembers?: boolean;
}

export interface Planted {
  design: Design;
  plan: PlacedBlock[];
  side: number;
}

export function plantedDesign(seed: number, count: number, traits: Traits): Planted {
  const random = new Random(seed);
  const side = 40 * Math.ceil(Math.sqrt(count));
  const rects: Rect[] = [];
  const symmetry: SymmetryGroup[] = [];
  const groups = traits.groups ?? 0;
  const rooms = cut({ x: 0, y: 0, w: side, h: side }, 2 * groups, random);
  const perGroup = Math.max(2, Math.floor(count / (4 * groups)));
  for (const room of rooms.splice(0, groups))
    symmetry.push(mirrored(room, perGroup, rects, random, `g${symmetry.length}`));
  const members = rects.length;
  while (rects.length + rooms.length < count) halveLargest(rooms, random);
  rects.push(...rooms);

  const plan = rects.map((rect, index): PlacedBlock => ({ name: `b${index}`, ...rect, orientation: 'N' }));
  const blocks = plan.map(({ name, ...placement }, index): Block => {
    const { x, y, w, h } = placement;
    const has = (share = 0) => (index >= members || traits.tiedMembers === true) && random.chance(share);
    if (has(traits.fixed)) return { ...hard(name, w, h), fixed: true, placement };
    const isSoft = index >= members && random.chance(traits.soft ?? 0);
    const block = isSoft ? soft(name, w * h, Math.min(0.5, h / w), Math.max(2, h / w)) : hard(name, w, h);
    const touches = {
      left: x === 0,
      right: x + w === side && x > 0,
      bottom: y === 0,
      top: y + h === side && y > 0,
    };
    const edges = EDGES.filter((edge) => touches[edge]);
    if (edges.length > 0 && has(traits.edges)) return { ...block, edges };
    const margin = random.below(side / 4);
    const region = { x: x - margin, y: y - margin, w: w + 2 * margin, h: h + 2 * margin };
    return has(traits.regions) ? { ...block, region } : block;
  });
  const design = designOf(blocks, traits.nets ? nearPairs(plan, random) : []);
  for (const net of design.nets) net.weight = 1 + random.below(20);
  return { design: { ...design, ...(groups > 0 && { symmetry }), integer: traits.integer }, plan, side };
}

function cut(whole: Rect, count: number, random: Random): Rect[] {
  const rooms = [whole];
  while (rooms.length < count) halveLargest(rooms, random);
  return rooms;
}

function halveLargest(rooms: Rect[], random: Random): void {
  const { x, y, w, h } = rooms.sort((a, b) => b.w * b.h - a.w * a.h)[0];
  const at = Math.round(random.between(0.3, 0.7) * Math.max(w, h));
  if (w > h) rooms.splice(0, 1, { x, y, w: at, h }, { x: x + at, y, w: w - at, h });
  else rooms.splice(0, 1, { x, y, w, h: at }, { x, y: y + at, w, h: h - at });
}

/** Fills a room with mirror images about its upright middle. The first piece that touches it is joined with its image. */
function mirrored(room: Rect, count: number, rects: Rect[], random: Random, name: string): SymmetryGroup {
  const group: SymmetryGroup = { name, pairs: [], selves: [] };
  const half = Math.floor(room.w / 2);
  for (const piece of cut({ ...room, w: half }, count, random)) {
    const image = { ...piece, x: 2 * room.x + room.w - piece.x - piece.w };
    const joins = piece.x + piece.w === room.x + half && (room.w % 2 === 1 || group.selves.length === 0);
    if (joins) group.selves.push(rects.push({ ...piece, w: image.x + image.w - piece.x }) - 1);
    else group.pairs.push([rects.push(piece) - 1, rects.push(image) - 1]);
  }
  return group;
}

function nearPairs(plan: Rect[], random: Random): number[][] {
  const centres = plan.map(centreOf);
  return indices(3 * plan.length).map((net) => {
    const from = net % plan.length;
    const distance = (to: number) =>
      Math.abs(centres[from].x - centres[to].x) + Math.abs(centres[from].y - centres[to].y);
    const nearest = indices(plan.length).sort((a, b) => distance(a) - distance(b));
    return [from, nearest[1 + random.below(Math.min(6, plan.length - 1))]];
  });
}
