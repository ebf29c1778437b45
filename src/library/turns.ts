/** Runs jobs in the calling thread, and lets its other work in fifty times a second. */
import { setImmediate } from 'node:timers/promises';
import type { Diagnostic } from '../formats/diagnostic';
import type { Job, JobTypes, Prepared, Run } from '../jobs/job';
import { prepareOrThrow } from './prepare';
import { runInThread, statusOf, type Control, type Ended, type ThreadOrder } from './threads';

const YIELD_EVERY_MS = 20;

export const CUT_SHORT: Diagnostic = {
  severity: 'warning',
  message: 'The run was interrupted and cut short. This result is the best so far.',
};

/** `first` is the first run of the share, prepared. It gives an outcome even if the signal is aborted already. */
export async function runInTurns(
  job: Job<JobTypes>,
  first: Prepared<JobTypes>,
  { files, share }: Omit<ThreadOrder, 'command'>,
  control: Control,
): Promise<Ended[]> {
  const outcomes: Ended[] = [];
  for (const [turn, options] of share.entries()) {
    if (turn > 0 && control.signal?.aborted) break;
    const prepared = turn === 0 ? first : (await prepareOrThrow(job, { files, options })).prepared;
    const run: Run<JobTypes> = prepared.start(() => {
      control.onProgress?.(statusOf(run.status));
      return false;
    });
    // While this thread is held, nothing in it could abort the signal.
    if (prepared.holdsThread && control.signal && !run.status.done)
      outcomes.push(...(await runInThread({ command: job.command, files, share: [options] }, control)));
    else outcomes.push(await finish(run, control));
  }
  return outcomes;
}

async function finish(run: Run<JobTypes>, { onProgress, signal }: Control): Promise<Ended> {
  while (!run.status.done && !signal?.aborted) {
    const until = performance.now() + YIELD_EVERY_MS;
    while (!run.status.done && performance.now() < until) run.advance(Infinity);
    onProgress?.(statusOf(run.status));
    await setImmediate();
  }
  return run.outcome();
}
