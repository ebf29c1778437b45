import type { ReactNode } from 'react';
import { HAND_FILE } from '../../formats/floorplan/hand-file';
import { baseName } from '../../formats/source';
import type { Given } from '../../jobs/given';
import type { JobTypes } from '../../jobs/job';
import { OneScale } from '../../views/drawing/OneScale';
import { Figures } from '../../views/Figures';
import type { Moment } from '../bench';
import { Guard } from '../frame/Guard';
import { useMoment, useWorkspace, useWorkspaceState } from '../workspace/context';
import { isStale } from '../workspace/state';
import type { Trial } from '../workspace/trial';
import { isFullSearch, type Rival } from './best-search';
import { compareInWords, standingInWords, type Plan } from './compare';
import { handTitle } from './hand-trial';
import { PlanSwitch, theirName } from './PlanSwitch';
import { BackToClass, Challenge } from './VerdictBar';

const FIGURES_SHOWN = 3;
const KILNS = 'Kiln’s plan';

interface Props {
  yours: Plan | undefined;
  hasBrought: boolean;
}

/** Over a search on files that hold a plan of the user's. */
export function ComparisonBar({
  search,
  yours,
  hasBrought,
  paired,
}: Props & { search: Trial; paired: boolean }) {
  const { bench } = useWorkspace();
  const kilns = useMoment();
  const inClass = useWorkspaceState(({ work }) => work.answers !== undefined);
  return (
    <Bar
      title={paired ? undefined : KILNS}
      words={yours && kilns && compareInWords(bench, yours, kilns, theirName(inClass))}
    >
      {yours && <PlanSwitch search={search} hasBrought={hasBrought} />}
    </Bar>
  );
}

/** Over a plan by hand: how it stands against the best search on the same design and rules. */
export function HandBar({ yours, rival, hasBrought }: Props & { rival: Rival | undefined }) {
  const { bench } = useWorkspace();
  const { title, searched, moves } = useWorkspaceState(({ work, history }) => ({
    title: handTitle(work.files),
    searched: history.some(({ name, lanes }) => name === work.name && lanes.some(isFullSearch)),
    moves: work.options.moves,
  }));
  return (
    <Bar title={title} words={yours && standingInWords(bench, yours, rival, searched)} steady>
      <PlanSwitch search={rival?.trial} hasBrought={hasBrought} />
      {!rival && <Challenge overrides={{ start: 'scratch', moves: moves === 0 ? undefined : moves }} />}
    </Bar>
  );
}

function Bar(props: { title?: string; words?: string; steady?: boolean; children: ReactNode }) {
  const { inClass, stale } = useWorkspaceState((state) => ({
    inClass: state.work.answers !== undefined,
    stale: isStale(state),
  }));
  return (
    <section className={props.steady ? 'owner steady' : 'owner'} aria-label="Whose plan">
      {inClass && <BackToClass />}
      <p>
        {props.title && <b>{props.title}. </b>}
        {stale ? 'The input has changed since.' : props.words}
      </p>
      {props.children}
    </section>
  );
}

export function SideBySide({ yours, kilns }: { yours: Plan; kilns: Moment<JobTypes> }) {
  const { spec } = useWorkspace().bench;
  const labels = kilns.result && spec.figures(kilns.result).map(({ label }) => label);
  const shared = spec
    .figures(yours.result)
    .map(({ label }) => label)
    .filter((label) => labels?.includes(label) !== false)
    .slice(0, FIGURES_SHOWN);
  const answer = useWorkspaceState((state) => state.work.answer);
  const file = baseName((yours.result as Partial<Given>).given ?? HAND_FILE);
  return (
    <div className="race pair">
      <OneScale>
        {' '}
        <Side
          title={file === HAND_FILE ? 'Your plan' : (answer ?? `Your plan: ${file}`)}
          moment={yours}
          labels={shared}
        />
        <Side title={KILNS} moment={kilns} labels={shared} />
      </OneScale>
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
