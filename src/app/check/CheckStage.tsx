import { useEffect, useState, type ReactNode } from 'react';
import type { Answer } from '../../jobs/check/answers';
import type { JobInput, JobTypes, Judged } from '../../jobs/job';
import { attempt } from '../notices';
import { useWorkspace, useWorkspaceState } from '../workspace/context';
import { showsClass } from '../workspace/state';
import { ClassTable } from './ClassTable';
import { ComparisonBar, SideBySide } from './Comparison';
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
  const { work, trial } = useWorkspaceState(({ work, trial }) => ({ work, trial }));
  const searched = !work.checking && trial && !trial.brought ? trial : undefined;
  const yours = useJudged(searched?.setup, openAnswer(work));
  if (showsClass(work)) return <ClassTable status={status} />;
  const pair = yours && work.view.compare === true && searched?.setup.mode === 'run';
  return (
    <>
      {work.checking && <VerdictBar />}
      {searched && (yours ?? work.answers) && (
        <ComparisonBar search={searched} yours={yours} paired={pair === true} />
      )}
      {pair && status}
      {pair ? <SideBySide search={searched} yours={yours} /> : children}
    </>
  );
}

/** The plan that was brought, under the rules of a search. */
function useJudged(input: JobInput | undefined, answer: Answer | undefined): Judged<JobTypes> | undefined {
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
    attempt(judge(workspace, input, answer).then(keep), 'Your plan could not be checked.');
    return () => void (current = false);
  }, [workspace, input, answer]);
  return found?.files === input?.files && found?.answer === answer ? found?.judged : undefined;
}
