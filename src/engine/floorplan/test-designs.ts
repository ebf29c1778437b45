/** Small designs and run helpers for the floorplan tests. */
import { strategyNamed } from '../../testing/strategy';
import type { ScheduleName } from '../anneal/catalogue';
import { indices } from '../numeric';
import { Random } from '../random';
import { toolkit } from './constrained/toolkit';
import { constraintsOf, outlineFor, totalArea, type Block, type Design, type Rules } from './design';
import { Floorplanner, type FloorplannerSettings } from './floorplanner';

export const FREE: Rules = { pads: 'fixed', pins: 'offset', rotation: true };

export function hard(name: string, width: number, height: number): Block {
  return { name, width, height, rotatable: true, fixed: false };
}

export function soft(name: string, area: number, minAspect: number, maxAspect: number): Block {
  const width = Math.sqrt(area / Math.min(maxAspect, Math.max(minAspect, 1)));
  return { ...hard(name, width, area / width), soft: { area, minAspect, maxAspect } };
}

export function pinned(block: Block, x: number, y: number): Block {
  return { ...block, fixed: true, placement: { x, y, w: block.width, h: block.height, orientation: 'N' } };
}

/** Each list of block numbers is a net between their centres. */
export function designOf(blocks: Block[], nets: number[][] = []): Design {
  const toNet = (net: number[]) => ({
    name: net.join('-'),
    pins: net.map((block) => ({ block, dx: 0, dy: 0 })),
    pads: [],
  });
  return { name: 'test', blocks, pads: [], nets: nets.map(toNet) };
}

export interface Variety {
  /** Every length is a multiple of this, but for soft blocks. */
  unit?: number;
  /** Adds soft, non-rotatable and up to two pre-placed blocks. */
  mixed?: boolean;
}

/** Blocks with sides of 4 to 16 units, and nets of 2 to 6 pins with offsets and pads. */
export function randomDesign(seed: number, count: number, { unit = 1, mixed = false }: Variety = {}): Design {
  const random = new Random(seed);
  const side = () => (4 + random.below(13)) * unit;
  const blocks = indices(count).map((index) => {
    const block = hard(`b${index}`, side(), side());
    if (!mixed) return block;
    if (index === 4) return pinned(block, 0, 7 * unit);
    if (index === 9) return pinned(block, 17 * unit, 11 * unit);
    if (random.chance(0.3)) return soft(block.name, block.width * block.height, 0.5, 3);
    return { ...block, rotatable: random.chance(0.7) };
  });
  const pads = indices(4).map((index) => ({ name: `p${index}`, x: 4 * side(), y: 4 * side() }));
  const offset = () => random.below(3) / 2 - 0.5;
  const nets = indices(2 * count).map((index) => ({
    name: `n${index}`,
    pins: indices(2 + Math.floor(5 * random.next() ** 3)).map(() => ({
      block: random.below(count),
      dx: offset(),
      dy: offset(),
    })),
    pads: indices(pads.length).filter(() => random.chance(0.08)),
  }));
  return { name: 'random', blocks, pads, nets };
}

export function withWhitespace(design: Design, whitespace: number, aspect = 1): Rules {
  return { ...FREE, outline: outlineFor(totalArea(design), whitespace, aspect) };
}

export type RunOptions = Partial<Omit<FloorplannerSettings, 'strategy'>> & {
  schedule?: ScheduleName;
  moves?: number;
};

export function start(design: Design, rules: Rules, options: RunOptions = {}, nowMs = () => 0): Floorplanner {
  const { schedule: name = 'tuned', moves = 5000, ...rest } = options;
  const defaults = { seed: 1, areaShare: 0, warmStart: false, budget: { moves } };
  const constrained = (constraintsOf(design, rules).length > 0 || rest.alpha !== undefined) && { toolkit };
  return new Floorplanner(
    design,
    rules,
    { ...defaults, ...constrained, ...rest, strategy: strategyNamed(name) },
    nowMs,
  );
}

export function finish(planner: Floorplanner): Floorplanner {
  while (!planner.annealer.done) planner.annealer.advance(1000);
  return planner;
}
