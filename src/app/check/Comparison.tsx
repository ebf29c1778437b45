import { baseName } from '../../formats/source';
import type { JobTypes, Judged } from '../../jobs/job';
import { Figures } from '../../views/Figures';
import type { Moment } from '../bench';
import { Guard } from '../frame/Guard';
import { useMoment, useWorkspace, useWorkspaceState } from '../workspace/context';
import { isStale } from '../workspace/state';
import type { Trial } from '../workspace/trial';
import { compareInWords } from './compare';
import { PlanSwitch, theirName } from './PlanSwitch';
import { BackToClass } from './VerdictBar';

const FIGURES_SHOWN = 3;

interface Props {
  search: Trial;
  yours: Judged<JobTypes>;
}

const titleOf = ({ overrides }: Trial) => (overrides.moves === 0 ? 'Edited by hand' : 'Kiln’s plan');

/** Over a search, or an edit by hand, on files that hold a plan of their own. */
export function ComparisonBar({
  search,
  yours,
  paired,
}: Omit<Props, 'yours'> & Partial<Props> & { paired: boolean }) {
  const { bench } = useWorkspace();
  const kilns = useMoment();
  const { inClass, stale } = useWorkspaceState((state) => ({
    inClass: state.work.answers !== undefined,
    stale: isStale(state),
  }));
  const compares = yours && kilns && search.overrides.moves !== 0;
  return (
    <section className="owner" aria-label="Whose plan">
      {inClass && <BackToClass />}
      <p>
        {!paired && <b>{titleOf(search)}. </b>}
        {stale
          ? 'The input has changed since.'
          : compares && compareInWords(bench, yours, kilns, theirName(inClass))}
      </p>
      {yours && <PlanSwitch search={search} />}
    </section>
  );
}

export function SideBySide({ search, yours }: Props) {
  const { spec } = useWorkspace().bench;
  const kilns = useMoment();
  const labels = kilns?.result && spec.figures(kilns.result).map(({ label }) => label);
  const shared = spec
    .figures(yours.result)
    .map(({ label }) => label)
    .filter((label) => labels?.includes(label) !== false)
    .slice(0, FIGURES_SHOWN);
  const answer = useWorkspaceState((state) => state.work.answer);
  return (
    <div className="race pair">
      <Side title={answer ?? `Your plan: ${baseName(yours.result.given)}`} moment={yours} labels={shared} />
      {kilns && <Side title={titleOf(search)} moment={kilns} labels={shared} />}
    </div>
  );
}

function Side({ title, moment, labels }: { title: string; moment: Moment<JobTypes>; labels: string[] }) {
  const { Picture, spec } = useWorkspace().bench;
  const { result, frame } = moment;
  return (
    <section className="lane" aria-label={title}>
      <h2>
        <b title={title}>{title}</b>
        {result ? (
          <span className={`verdict ${result.legal ? 'good' : 'bad'}`}>
            {result.legal ? 'Legal' : 'Not legal'}
          </span>
        ) : (
          <span className="help">{frame?.phase}</span>
        )}
      </h2>
      <div className="picture">
        <Guard resetKey={result}>
          <Picture {...moment} compact />
        </Guard>
      </div>
      <Figures figures={result ? spec.figures(result).filter(({ label }) => labels.includes(label)) : []} />
    </section>
  );
}
