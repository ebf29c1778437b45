/** How the lanes of a trial are set against each other. */
import { annealingOptions } from '../../jobs/anneal/options';
import type { Figure, JobTypes } from '../../jobs/job';
import { withDefaults, type Field } from '../../jobs/options';
import type { AnyBench, Headline } from '../bench';
import { leadingLane, stoppedAt, type Trial } from './trial';

type Judge = Pick<AnyBench, 'headline' | 'racing'> & { spec: Pick<AnyBench['spec'], 'figures'> };

/** On every bench, these change how a search goes and not what it is after. */
const MEANS = [...Object.keys(annealingOptions), 'representation'];

/** Whether all lanes minimise one cost on one problem, so that their scores can be compared. */
function shareAim({ lanes }: Trial, { racing }: Judge, fields: Field[]): boolean {
  const settings = lanes.map(({ options }) => withDefaults(fields, options));
  return fields.every(
    ({ name }) =>
      MEANS.includes(name) ||
      settings.every((values) => values[name] === settings[0][name]) ||
      settings.every((values) => racing?.keepsAim?.(name, values[name])),
  );
}

/** The best legal lane of a fair race that was run to its end. */
export function winningLane(trial: Trial, bench: Judge, fields: Field[]): number | undefined {
  if (stoppedAt(trial) !== undefined || !shareAim(trial, bench, fields)) return undefined;
  const lane = leadingLane(trial);
  const best = trial.lanes[lane].outcome;
  const equals = trial.lanes.filter(({ outcome }) => outcome?.result.legal && outcome.score === best?.score);
  return best?.result.legal && equals.length === 1 ? lane : undefined;
}

/** The one figure that a search goes for, or the two that it mixes. */
export function aimsOf<Result>(headline: Headline<Result>): Headline<Result>[] {
  return headline.mixedWith ? [headline, headline.mixedWith] : [headline];
}

/** The figures of a result that stand for it in a list, just as the result shows them. */
export function headlineFigures(bench: Judge, model: unknown, result: JobTypes['result']): Figure[] {
  const figures = bench.spec.figures(result);
  return aimsOf(bench.headline(model)).map(
    ({ label, shownAs = [label] }) => named(figures, shownAs).at(0) ?? figures[0],
  );
}

/** What a lane shows: what any of the rivals is after, and then what the bench names. */
export function laneFigures({ lanes }: Trial, bench: Judge, result: JobTypes['result']): Figure[] {
  const aims = lanes.flatMap(({ model }) => headlineFigures(bench, model, result)).map(({ label }) => label);
  return named(bench.spec.figures(result), [...new Set([...aims, ...(bench.racing?.figures ?? [])])]);
}

function named(figures: Figure[], labels: string[]): Figure[] {
  return labels.flatMap((wanted) => figures.find(({ label }) => label === wanted) ?? []);
}
