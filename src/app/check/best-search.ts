/** The annealer's best on the problem that a plan by hand is for. */
import { sum } from '../../engine/numeric';
import type { AnyBench } from '../bench';
import { aimsOf } from '../workspace/standings';
import type { Lane, Trial } from '../workspace/trial';
import { leadOf, type Plan } from './compare';

export interface Rival extends Plan {
  trial: Trial;
}

const problems = new WeakMap<object, string | undefined>();

/** A run that was cut short is too easily beaten. */
export function isFullSearch({ outcome, options, stoppedAt }: Lane): boolean {
  return outcome !== undefined && options.moves !== 0 && stoppedAt === undefined;
}

/** A legal plan beats any other. Under a mix of two figures, the best is the one that `yours` does worst against. */
export function bestSearch(
  bench: Pick<AnyBench, 'checking' | 'headline'>,
  history: Trial[],
  { model, result: yours }: Plan,
): Rival | undefined {
  const problemOf = (of: unknown) => {
    if (!problems.has(of as object)) problems.set(of as object, bench.checking?.problem?.(of));
    return problems.get(of as object);
  };
  if (problemOf(model) === undefined) return undefined;
  const rivals = history.flatMap((trial) =>
    trial.lanes.flatMap((lane) =>
      lane.outcome && isFullSearch(lane) && problemOf(lane.model) === problemOf(model)
        ? { trial, model: lane.model, result: lane.outcome.result }
        : [],
    ),
  );
  const aims = aimsOf(bench.headline(model));
  const [{ of }] = aims;
  const leadOver = (result: Plan['result']) => sum(aims.map((aim) => leadOf(aim, yours, result)));
  const rank = ({ result: one }: Rival, { result: other }: Rival) =>
    Number(other.legal) - Number(one.legal) || leadOver(one) - leadOver(other) || of(one) - of(other);
  return rivals.sort(rank).at(0);
}
