import type { JobTypes } from '../../jobs/job';
import type { AnyBench, Moment } from '../bench';

export type Plan = Required<Omit<Moment<JobTypes>, 'frame'>>;

/** Names a winner only between two legal plans, and only by the figure that the search went for. */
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
  const { label, of, format } = bench.headline(model);
  const figure = inSentence(label);
  const [less, more] = [Math.min(of(yours), of(kilns)), Math.max(of(yours), of(kilns))].map(format);
  if (of(yours) === 0 && of(kilns) === 0 && /HPWL|wirelength/.test(figure))
    return 'Both are legal, and there are no nets to compare them by.';
  if (less === more) return `They tie on ${figure}, at ${less}.`;
  return `${of(kilns) < of(yours) ? 'Kiln’s' : theirs} is better on ${figure}: ${less} against ${more}.`;
}

/** For a plan by hand. `searched` says that there has been a search, if not on this problem. */
export function standingInWords(
  bench: Pick<AnyBench, 'headline' | 'checking'>,
  yours: Plan,
  rival: Plan | undefined,
  searched: boolean,
): string {
  const { label, of, format } = bench.headline(yours.model);
  const figureOf = ({ result }: Plan) => `${inSentence(label)} is ${format(of(result))}.`;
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
