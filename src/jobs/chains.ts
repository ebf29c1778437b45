/** Several independent annealing chains on one input, of which the best is kept. */
import type { JobSpec, JobTypes, Outcome } from './job';
import type { OptionValues } from './options';

export const DEFAULT_SEED = 1;
/** Far enough apart that no chain repeats a seed that someone would type. */
const CHAIN_STRIDE = 2 ** 32;

/** The options of each chain. The first keeps the seed, so more chains never give a worse result. */
export function chainOptions(options: OptionValues): OptionValues[] {
  const { workers = 1, seed = DEFAULT_SEED } = options;
  if (workers === 1) return [options];
  return Array.from({ length: Number(workers) }, (_, chain) => ({
    ...options,
    workers: undefined,
    seed: Number(seed) + chain * CHAIN_STRIDE,
  }));
}

/** The options of each part of a run that has parts, and otherwise of each chain. */
export function laneOptions(options: OptionValues, parts: OptionValues[] | undefined): OptionValues[] {
  return parts?.map((part) => ({ ...options, ...part })) ?? chainOptions(options);
}

export function mergeLanes<T extends JobTypes>(
  { merge }: JobSpec<T>,
  outcomes: Outcome<T['result']>[],
  parts: OptionValues[] | undefined,
): Outcome<T['result']> {
  return (parts && merge?.(outcomes, parts.length)) ?? mergeChains(outcomes);
}

export function compareOutcomes(a: Outcome<{ legal: boolean }>, b: Outcome<{ legal: boolean }>): number {
  return Number(b.result.legal) - Number(a.result.legal) || a.score - b.score;
}

/** The best chain's outcome, with the moves of all chains and the time of the slowest. */
export function mergeChains<Result extends { legal: boolean; moves?: number; seconds?: number }>(
  outcomes: Outcome<Result>[],
): Outcome<Result> {
  const [best] = outcomes.toSorted(compareOutcomes);
  if (outcomes.length === 1) return best;
  const moves = outcomes.reduce((total, { result }) => total + (result.moves ?? 0), 0);
  const seconds = Math.max(...outcomes.map(({ result }) => result.seconds ?? 0));
  return { score: best.score, result: { ...best.result, moves, seconds, chains: outcomes.length } };
}
