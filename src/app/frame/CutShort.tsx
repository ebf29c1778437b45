import { useWorkspace, useWorkspaceState } from '../workspace/context';
import { formatProgress, stoppedAt, type Trial } from '../workspace/trial';

/** Says so when a result is not what the whole run would have given. */
export function CutShort({ trial, lane, legal }: { trial: Trial; lane: number; legal: boolean }) {
  const { anneals } = useWorkspace();
  const idle = useWorkspaceState(({ status }) => status === 'idle');
  const share = trial.setup.mode === 'run' ? stoppedAt(trial) : trial.lanes[lane].stoppedAt;
  if (!idle || share === undefined) return null;
  const ofSearch = legal
    ? 'This is the best legal plan found so far. A full run may do much better.'
    : 'No legal plan had been found yet.';
  return (
    <p className="callout warning cut-short">
      Cut short at {formatProgress(share)}.{' '}
      {anneals ? ofSearch : 'The figures hold for what was done by then.'}
    </p>
  );
}
