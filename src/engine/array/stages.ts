/** A pipelined array is a design whose blocks are its stages, in order. After Moe and Schmit, ISPD 2003. */
import { blockArea, type Block, type Design, type PlacedBlock } from '../floorplan/design';

export const METHODS = {
  fopa: { moves: 'legal', start: 'line', wires: 'path' },
  classic: { moves: 'swap', start: 'random', wires: 'path' },
  'classic-lsp': { moves: 'swap', start: 'line', wires: 'path' },
  'fopa-bb': { moves: 'legal', start: 'line', wires: 'box' },
  'fopa-centre': { moves: 'legal', start: 'line', wires: 'centres' },
} as const;

export type MethodName = keyof typeof METHODS;
export type WireMetric = (typeof METHODS)[MethodName]['wires'];

export interface ArrayPlan {
  blocks: PlacedBlock[];
  /** Two orders of the stages, by index. */
  sequences: number[][];
}

/** No stage's width plus height may exceed the ideal wire path by more than this factor. */
const LATITUDE = 1.1;

/** The paper's MinWPL: the wire path through the largest stage, were it square. */
export function idealWirePath({ blocks }: Design): number {
  return 2 * Math.sqrt(Math.max(...blocks.map(blockArea)));
}

/** Gives soft stages the paper's aspect limits, wherever the input states none. */
export function withPaperLimits(design: Design): Design {
  const longest = LATITUDE * idealWirePath(design);
  return { ...design, blocks: design.blocks.map((block) => limit(block, longest)) };
}

function limit(block: Block, halfPerimeter: number): Block {
  const { soft, unstated } = block;
  if (!soft || !unstated) return block;
  // The longer root of side + area / side = halfPerimeter.
  const side = halfPerimeter / 2 + Math.sqrt(halfPerimeter ** 2 / 4 - soft.area);
  const elongation = side ** 2 / soft.area;
  const highest = unstated.maxAspect ? Infinity : soft.maxAspect;
  const minAspect = unstated.minAspect ? Math.min(1 / elongation, highest) : soft.minAspect;
  const maxAspect = unstated.maxAspect ? Math.max(elongation, minAspect) : soft.maxAspect;
  return { ...block, soft: { ...soft, minAspect, maxAspect } };
}
