/** Runs one chain to its end, in this thread or in another. */
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { formatPercent } from '../formats/numbers';
import type { JobInput, JobTypes, Outcome, Prepared } from '../jobs/job';

export interface ChainOrder {
  command: string;
  input: JobInput;
}

const PROGRESS_SECONDS = 0.2;
const CLEAR_LINE = '\r\u001b[K';

export function runHere(prepared: Prepared<JobTypes>, showProgress: boolean): Outcome<JobTypes['result']> {
  const run = prepared.start();
  let shownAt = 0;
  while (!run.status.done) {
    run.advance(Infinity);
    if (!showProgress || run.status.seconds < shownAt + PROGRESS_SECONDS) continue;
    shownAt = run.status.seconds;
    process.stderr.write(`${CLEAR_LINE}${formatPercent(run.status.progress, 0)} ${run.status.phase}`);
  }
  if (shownAt > 0) process.stderr.write(CLEAR_LINE);
  return run.outcome();
}

export async function runInThread(order: ChainOrder): Promise<Outcome<JobTypes['result']>> {
  const worker = new Worker(new URL('./chain-thread.js', import.meta.url), { workerData: order });
  const [outcome] = (await once(worker, 'message')) as [Outcome<JobTypes['result']>];
  return outcome;
}
