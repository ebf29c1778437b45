/** Why a delay is above one that looks like its upper bound. Each gives nothing if there is nothing to explain. */
import { formatNumber } from '../../formats/numbers';
import type { TimingResult } from './result';

/** As the reader sees them. */
function above(value: number, bound: number): boolean {
  return value > bound && formatNumber(value) !== formatNumber(bound);
}

export function aboutTrueDelay({ trueDelayBounds, topological, backward }: TimingResult): string | undefined {
  if (!trueDelayBounds) return undefined;
  if (above(trueDelayBounds.upper, topological))
    return 'Above “Topological”, as it still counts some paths that the SDC sets false.';
  if (above(trueDelayBounds.upper, backward))
    return 'Above “With own slews”: like “Topological”, it times each gate with the slowest edge (the worst slew) that any path brings.';
  return undefined;
}

export function aboutWitness({
  witness,
  trueDelayBounds,
  topological,
  unit,
}: TimingResult): string | undefined {
  if (witness?.singleInputDelay === undefined) return undefined;
  const { delay, singleInputDelay } = witness;
  const [name, bound] =
    trueDelayBounds && !above(delay, topological)
      ? ['True delay', trueDelayBounds.upper]
      : ['Topological', topological];
  if (!above(delay, bound)) return undefined;
  if (above(delay, singleInputDelay))
    return `Above “${name}”, which times one input of a gate at a time. Here two switch together, which is slower: timed singly, these patterns take ${formatNumber(singleInputDelay)} ${unit}.`;
  return `Above “${name}”, which gives every net its worst slew. The witness has the actual slews, and in some tables a sharper edge takes longer.`;
}
