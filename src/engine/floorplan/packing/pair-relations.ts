/** What a sequence pair says of each two blocks, and the pair that says what a plan shows. */
import { indices } from '../../numeric';
import type { Layout } from '../layout';
import { SequencePair } from './sequence-pair';

export type Relation = 'left' | 'right' | 'above' | 'below';

/** Where `block` is, seen from `from`. */
export function relationOf({ rank }: SequencePair, block: number, from: number): Relation {
  const [first, second] = rank.map((ranks) => ranks[block] < ranks[from]);
  if (first === second) return first ? 'left' : 'right';
  return first ? 'above' : 'below';
}

export interface ConstraintGraph {
  /** By block: those that it must follow, less any that a path through another implies. */
  before: number[][];
  /** The blocks that nothing follows. */
  last: number[];
  /** The heaviest path from the source to the sink, and its weight. */
  longest: number[];
  length: number;
}

/** The horizontal graph (`left`, weighted by widths) or the vertical one (`below`, by heights). */
export function constraintGraph(
  pair: SequencePair,
  relation: 'left' | 'below',
  weight: ArrayLike<number>,
): ConstraintGraph {
  // Both graphs run along the second sequence.
  const order = [...pair.order[1]];
  const before: number[][] = [];
  const reach: number[] = [];
  const furthest = (blocks: number[]) =>
    blocks.reduce((best, block) => (reach[block] > reach[best] ? block : best), blocks[0]);
  order.forEach((block, at) => {
    const direct: number[] = [];
    for (const other of order.slice(0, at).reverse()) {
      const isImplied = direct.length > 0 && relationOf(pair, other, direct[direct.length - 1]) === relation;
      if (relationOf(pair, other, block) === relation && !isImplied) direct.push(other);
    }
    before[block] = direct;
    reach[block] = (direct.length > 0 ? reach[furthest(direct)] : 0) + weight[block];
  });
  const followed = new Set(before.flat());
  const last = order.filter((block) => !followed.has(block));
  const longest = [furthest(last)];
  while (before[longest[0]].length > 0) longest.unshift(furthest(before[longest[0]]));
  return { before, last, longest, length: reach[furthest(last)] };
}

/**
 * A pair whose every relation holds in the layout, so that it packs no larger. Overlapping blocks are parted somehow.
 * In the second sequence a block must precede whatever lies neither wholly left of it nor wholly below it.
 */
export function pairFromLayout({ x, y, w, h, count }: Layout): SequencePair {
  const hair = 1e-9 * (Math.max(...w) + Math.max(...h));
  const isLeft = (a: number, b: number) => x[a] + w[a] <= x[b] + hair;
  const isBelow = (a: number, b: number) => y[a] + h[a] <= y[b] + hair;
  return new SequencePair(
    sorted(count, (a, b) => !isLeft(b, a) && !isBelow(a, b)),
    sorted(count, (a, b) => !isLeft(b, a) && !isBelow(b, a)),
  );
}

/** A topological order. Where there is none, the block that waits for the fewest goes next. */
function sorted(count: number, precedes: (a: number, b: number) => boolean): number[] {
  let left = indices(count);
  const waits = left.map((block) => left.filter((other) => other !== block && precedes(other, block)).length);
  return indices(count).map(() => {
    const next = left.reduce((best, block) => (waits[block] < waits[best] ? block : best));
    left = left.filter((block) => block !== next);
    for (const block of left) if (precedes(next, block)) waits[block]--;
    return next;
  });
}
