import { baseName } from '../../formats/source';
import type { JobTypes, Judged } from '../../jobs/job';
import { Figures } from '../../views/Figures';
import { Segmented } from '../../views/Segmented';
import type { Moment } from '../bench';
import { Guard } from '../frame/Guard';
import { useMoment, useWorkspace, useWorkspaceState } from '../workspace/context';
import { compareInWords } from './compare';
import { showBrought } from './show-verdict';
import { BackToClass } from './VerdictBar';

const FIGURES_SHOWN = 3;

/** Over a search on files that hold a plan of their own. */
export function ComparisonBar({ yours }: { yours: Judged<JobTypes> | undefined }) {
  const workspace = useWorkspace();
  const kilns = useMoment();
  const { both, inClass, answer, single } = useWorkspaceState(({ work, trial }) => ({
    both: work.view.compare === true,
    inClass: work.answers !== undefined,
    answer: work.answer,
    single: trial?.setup.mode === 'run',
  }));
  const paired = both && single && yours;
  const theirs = inClass ? 'The answer' : 'Yours';
  return (
    <section className="owner" aria-label="Whose plan">
      {inClass && <BackToClass />}
      <p>
        {!paired && <b>Kiln’s plan. </b>}
        {yours && kilns && compareInWords(workspace.bench, yours, kilns, theirs)}
      </p>
      {yours && (
        <Segmented<string>
          label="Plan shown"
          value={paired ? 'both' : 'kiln'}
          choices={{ yours: theirs, kiln: 'Kiln’s', ...(single && { both: 'Both' }) }}
          onChange={(shown) =>
            shown === 'yours'
              ? showBrought(workspace, answer)
              : workspace.setView({ compare: shown === 'both' })
          }
        />
      )}
    </section>
  );
}

export function SideBySide({ yours }: { yours: Judged<JobTypes> }) {
  const kilns = useMoment();
  const answer = useWorkspaceState((state) => state.work.answer);
  return (
    <div className="race pair">
      <Side title={answer ?? `Your plan: ${baseName(yours.result.given)}`} moment={yours} />
      {kilns && <Side title="Kiln’s plan" moment={kilns} />}
    </div>
  );
}

function Side({ title, moment }: { title: string; moment: Moment<JobTypes> }) {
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
      <Figures figures={result ? spec.figures(result).slice(0, FIGURES_SHOWN) : []} />
    </section>
  );
}
