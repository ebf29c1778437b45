import type { SequencePair } from '../floorplan/packing/sequence-pair';

/**
 * The furthest rank, in `direction` (1 or -1), to which a stage can slide in one sequence while the pair stays
 * array legal: no stage lies between two consecutive ones in both sequences.
 *
 * Passing one stage changes the order of that pair alone, so only the four wires at those two need a look.
 */
export function furthestLegalRank(
  pair: SequencePair,
  sequence: number,
  stage: number,
  direction: number,
): number {
  const { count } = pair;
  const order = pair.order[sequence];
  const along = pair.rank[sequence];
  const across = pair.rank[1 - sequence];
  let reached = along[stage];
  for (let next = reached + direction; next >= 0 && next < count; next += direction) {
    const passed = order[next];
    for (let step = -1; step <= 1; step += 2) {
      const own = stage + step;
      const ownIsBehind = own >= 0 && own < count && (along[own] - next) * direction < 0;
      if (ownIsBehind && isBetween(across, passed, stage, own)) return reached;
      const other = passed + step;
      const otherIsAhead = other >= 0 && other < count && (along[other] - next) * direction > 0;
      if (otherIsAhead && isBetween(across, stage, passed, other)) return reached;
    }
    reached = next;
  }
  return reached;
}

function isBetween(rank: Int32Array, middle: number, a: number, b: number): boolean {
  return rank[a] < rank[middle] !== rank[b] < rank[middle];
}
