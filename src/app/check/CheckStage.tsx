import { useEffect, useState, type ReactNode } from 'react';
import type { Answer } from '../../jobs/check/answers';
import type { Judgement } from '../../jobs/check/judge';
import type { JobInput, JobTypes, Judged } from '../../jobs/job';
import { useInLesson } from '../navigation';
import { attempt } from '../notices';
import { useMoment, useWorkspace, useWorkspaceState } from '../workspace/context';
import { showsClass } from '../workspace/state';
import type { Workspace } from '../workspace/workspace';
import { bestSearch } from './best-search';
import { judgeByHand } from './by-hand';
import { ClassTable } from './ClassTable';
import { ComparisonBar, HandBar, SideBySide } from './Comparison';
import { hasHandPlan, isByHand } from './hand-trial';
import { judge, openAnswer } from './judge';
import { VerdictBar } from './VerdictBar';

import './check.css';

interface Props {
  /** Errors and warnings, for a stage without the usual picture. */
  status: ReactNode;
  children: ReactNode;
}

/** The stage for the user's own files, which may hold a plan. It says whose plan is on screen. */
export default function CheckStage({ status, children }: Props) {
  const { bench } = useWorkspace();
  const { work, trial, history } = useWorkspaceState(({ work, trial, history }) => ({
    work,
    trial,
    history,
  }));
  const inLesson = useInLesson();
  const moment = useMoment();
  const compares = work.view.rival === undefined ? !inLesson : work.view.rival === true;
  const shown = compares && !work.checking && trial && !trial.brought ? trial : undefined;
  const byHand = isByHand(shown);
  const search = shown?.lanes[0].options.moves === 0 ? undefined : shown;
  const judged = useJudged(judge, shown?.setup, openAnswer(work));
  const edited = useJudged(
    judgeByHand,
    search && !search.toBeat && hasHandPlan(search.setup.files) ? search.setup : undefined,
  );
  if (showsClass(work)) return <ClassTable status={status} />;

  // A lesson's first plan is not the student's.
  const hasBrought = judged !== undefined && !(inLesson && hasHandPlan(work.files));
  const own = byHand && moment?.result ? { model: moment.model, result: moment.result } : undefined;
  const rival = own && bestSearch(bench, history, own);
  const yours = own ?? edited ?? judged;
  const kilns = rival ?? (search?.setup.mode === 'run' ? moment : undefined);
  const pair = work.view.compare === true && yours && kilns;
  return (
    <>
      {work.checking && <VerdictBar />}
      {byHand && <HandBar yours={own} rival={rival} hasBrought={hasBrought} />}
      {search && (yours ?? work.answers) && (
        <ComparisonBar search={search} yours={yours} hasBrought={hasBrought} paired={Boolean(pair)} />
      )}
      {pair && status}
      {pair ? <SideBySide yours={yours} kilns={kilns} /> : children}
    </>
  );
}

type Judge = (workspace: Workspace, input: JobInput, answer?: Answer) => Promise<Judgement<JobTypes>>;

/** The user's plan, under the rules of a search. */
function useJudged(
  judgeOf: Judge,
  input: JobInput | undefined,
  answer?: Answer,
): Judged<JobTypes> | undefined {
  const workspace = useWorkspace();
  const [found, setFound] = useState<{
    files: JobInput['files'];
    answer?: Answer;
    judged?: Judged<JobTypes>;
  }>();
  useEffect(() => {
    if (!input) return undefined;
    let current = true;
    const keep = ({ judged }: { judged?: Judged<JobTypes> }) =>
      current && setFound({ files: input.files, answer, judged });
    attempt(judgeOf(workspace, input, answer).then(keep), 'Your plan could not be checked.');
    return () => void (current = false);
  }, [judgeOf, workspace, input, answer]);
  return found?.files === input?.files && found?.answer === answer ? found?.judged : undefined;
}
