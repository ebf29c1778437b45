import { CircleAlert, CircleCheck } from 'lucide-react';
import { lazy, Suspense } from 'react';
import { formatNumber } from '../../formats/numbers';
import { baseName } from '../../formats/source';
import type { Given } from '../../jobs/given';
import type { JobTypes } from '../../jobs/job';
import { Figures } from '../../views/Figures';
import type { Moment } from '../bench';
import { handTitle, isByHand } from '../check/hand-trial';
import { gaugeReading } from '../controls/gauges';
import { MoveCard } from '../controls/MoveCard';
import { useInLesson } from '../navigation';
import { useMoment, useWorkspace, useWorkspaceState } from '../workspace/context';
import { focusedLane, isStale, showsClass } from '../workspace/state';
import type { Trial } from '../workspace/trial';
import { CutShort } from './CutShort';
import { EarlierRuns } from './EarlierRuns';
import { Exports } from './Exports';
import { Guard } from './Guard';

const ClassSummary = lazy(() => import('../check/ClassSummary'));
const ClaimTable = lazy(() => import('../check/ClaimTable'));
const FindingList = lazy(() => import('../check/FindingList'));

const FAULTS_LISTED = 4;
const VERDICTS = { good: 'Legal, as checked', bad: 'Not legal' };

export function ResultPanel() {
  const isClass = useWorkspaceState(({ work }) => showsClass(work));
  const inLesson = useInLesson();
  return (
    <aside className="side scrolls" aria-label="Results">
      {isClass ? (
        <Suspense>
          <ClassSummary />
        </Suspense>
      ) : (
        <>
          <Findings />
          {!inLesson && <Exports />}
        </>
      )}
      {!inLesson && <EarlierRuns />}
    </aside>
  );
}

function Findings() {
  const { Inspector, checking } = useWorkspace().bench;
  const moment = useMoment();
  const { trial, lane } = useWorkspaceState((state) => ({ trial: state.trial, lane: focusedLane(state) }));
  const inLesson = useInLesson();
  const inspects = useWorkspaceState(({ work }) => !work.hide.includes('inspector'));
  const outdated = useWorkspaceState((state) => state.trial?.brought === true && isStale(state));
  if (!moment || !trial) return null;
  if (outdated)
    return <p className="help padded">No verdict on the input as it is now. The picture is from before.</p>;
  return (
    <Guard resetKey={trial}>
      {moment.frame?.move && <MoveCard move={moment.frame.move} model={moment.model} />}
      <section>
        <h2>
          {moment.result ? 'Result' : 'At this moment'}
          <span>
            {trial.setup.mode === 'run' ? checking && !inLesson && ownerOf(trial) : trial.lanes[lane].label}
          </span>
        </h2>
        {moment.result && <CutShort trial={trial} lane={lane} legal={moment.result.legal} />}
        {moment.result ? <Verdict result={moment.result} /> : <Readings {...moment} />}
      </section>
      {Inspector && inspects && <Inspector {...moment} />}
    </Guard>
  );
}

function ownerOf(trial: Trial): string {
  const { brought, overrides, lanes } = trial;
  if (isByHand(trial)) return handTitle(trial.setup.files);
  if (brought) return baseName(lanes[0].label);
  return overrides.moves === 0 ? 'From your code' : 'Kiln’s plan';
}

function Verdict({ result }: { result: JobTypes['result'] & Partial<Given> }) {
  const { spec } = useWorkspace().bench;
  const listsFindings = spec.findings && !result.legal;
  const faults = listsFindings ? [] : spec.faults(result);
  const Icon = result.legal ? CircleCheck : CircleAlert;
  return (
    <>
      <output className={`verdict ${result.legal ? 'good' : 'bad'}`}>
        <Icon size={16} aria-hidden />
        {(spec.verdicts ?? VERDICTS)[result.legal ? 'good' : 'bad']}
      </output>
      {faults.slice(0, FAULTS_LISTED).map((fault) => (
        <p key={fault} className="help">
          {fault}
        </p>
      ))}
      {faults.length > FAULTS_LISTED && <p className="help">And more, listed in the JSON.</p>}
      <Suspense>{listsFindings && <FindingList result={result} />}</Suspense>
      <Figures figures={spec.figures(result)} />
      <Suspense>{result.claims?.[0] && <ClaimTable claims={result.claims} />}</Suspense>
    </>
  );
}

function Readings({ frame, model }: Moment<JobTypes>) {
  const { bench, anneals } = useWorkspace();
  if (!frame) return <p className="help">Starting…</p>;
  const readings = bench
    .gauges(model)
    .filter(({ metric, staged }) => !staged || Number.isFinite(frame.metrics[metric]))
    .map((gauge) => ({ label: gauge.label, value: gaugeReading(gauge, frame) }));
  const moves = anneals ? [{ label: 'Moves', value: formatNumber(frame.moves) }] : [];
  return <Figures figures={[{ label: 'Stage', value: frame.phase }, ...readings, ...moves]} />;
}
