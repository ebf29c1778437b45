import type { JobTypes } from '../../jobs/job';
import type { AnyBench, Headline, Moment } from '../bench';
import { aimsOf } from '../workspace/standings';

export type Plan = Required<Omit<Moment<JobTypes>, 'frame'>>;

/** Names a winner only between two legal plans, and only if it is no worse in any figure that the search went for. */
export function compareInWords(
  bench: Pick<AnyBench, 'headline' | 'checking'>,
  { result: yours }: Plan,
  { model, result: kilns }: Moment<JobTypes>,
  theirs: string,
): string {
  if (!kilns) return 'The search is under way.';
  if (!kilns.legal)
    return yours.legal ? `${theirs} is legal, and Kiln found no legal plan.` : 'Neither is legal.';
  if (!yours.legal) return `${theirs} is not legal, and Kiln’s is.`;
  const obstacle = bench.checking?.incomparable?.(yours);
  if (obstacle) return obstacle;
  const aims = aimsOf(bench.headline(model));
  const [{ label, of }] = aims;
  if (aims.length === 1 && of(yours) === 0 && of(kilns) === 0 && /HPWL|wirelength/i.test(label))
    return 'Both are legal, and there are no nets to compare them by.';
  const [first, second] = aims.map((aim) => {
    const lead = leadOf(aim, yours, kilns);
    const values = [aim.of(yours), aim.of(kilns)].sort((a, b) => a - b).map(aim.format);
    const figure = inSentence(aim.label);
    const who = lead > 0 ? theirs : 'Kiln’s';
    const gap = values.join(' against ');
    const alone =
      lead === 0 ? `They tie on ${figure}, at ${values[0]}.` : `${who} is better on ${figure}: ${gap}.`;
    return { lead, who, alone, on: `on ${figure} (${gap})` };
  });
  if (aims.length === 1) return first.alone;
  if (first.lead === 0) return `${second.alone} ${first.alone}`;
  if (second.lead === 0) return `${first.alone} ${second.alone}`;
  if (first.lead === second.lead) return `${first.who} is better ${first.on} and ${second.on}.`;
  return `A trade-off. ${first.who} leads ${first.on}. ${second.who} leads ${second.on}.`;
}

/** 1 if `one` has less of the figure, -1 if `other` has, and 0 if they read the same. */
export function leadOf<Result>({ of, format }: Headline<Result>, one: Result, other: Result): number {
  return format(of(one)) === format(of(other)) ? 0 : Math.sign(of(other) - of(one));
}

/** For a plan by hand. `searched` says that there has been a search, if not on this problem. */
export function standingInWords(
  bench: Pick<AnyBench, 'headline' | 'checking'>,
  yours: Plan,
  rival: Plan | undefined,
  searched: boolean,
): string {
  const aims = aimsOf(bench.headline(yours.model));
  const figureOf = ({ result }: Plan) =>
    `${aims.map(({ label, of, format }) => `${inSentence(label)} is ${format(of(result))}`).join(', and its ')}.`;
  if (!rival) {
    const own = yours.result.legal ? `Its ${figureOf(yours)}` : 'It is not legal yet.';
    return searched ? `${own} Kiln’s last run was on another design, or other rules.` : own;
  }
  const words = compareInWords(bench, yours, rival, 'Yours');
  return rival.result.legal && !yours.result.legal ? `${words} Kiln’s best ${figureOf(rival)}` : words;
}

function inSentence(label: string): string {
  return /[a-z]/.test(label) ? label.toLowerCase() : label;
}
