import type { Stage } from './annealer';
import type { Problem } from './problem';

/**
 * Successive halving: every candidate gets a short trial, and the better half goes on, between two fractions of
 * the budget. Returns the winner. Candidates are built as their turn comes, because that may be slow.
 */
export function* halve<Candidate, P extends { lowestCost: number }, S extends Stage<Problem>>(
  candidates: Candidate[],
  build: (candidate: Candidate) => P,
  trial: (problem: P, until: number) => S,
  [from, to]: [number, number],
): Generator<S, P> {
  const built = new Map<Candidate, P>();
  const problemOf = (candidate: Candidate) => {
    const problem = built.get(candidate) ?? build(candidate);
    built.set(candidate, problem);
    return problem;
  };
  const rounds = Math.ceil(Math.log2(candidates.length));
  let live = candidates;
  for (let round = 0; round < rounds; round++) {
    for (const [turn, candidate] of live.entries()) {
      yield trial(problemOf(candidate), from + ((to - from) * (round + (turn + 1) / live.length)) / rounds);
    }
    live = live
      .toSorted((a, b) => problemOf(a).lowestCost - problemOf(b).lowestCost)
      .slice(0, Math.ceil(live.length / 2));
  }
  return problemOf(live[0]);
}
