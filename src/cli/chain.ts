/** Runs a job's chains or parts to their ends, in this thread and in others. */
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { formatDiagnostic } from '../formats/diagnostic';
import { formatPercent } from '../formats/numbers';
import type { SourceFile } from '../formats/source';
import { laneOptions, mergeLanes } from '../jobs/chains';
import type { Job, JobInput, JobTypes, Outcome, Prepared } from '../jobs/job';
import type { OptionValues } from '../jobs/options';
import { prepareJob } from '../jobs/prepare';

type Ended = Outcome<JobTypes['result']>;

export interface ThreadOrder {
  command: string;
  files: SourceFile[];
  share: OptionValues[];
}

const PROGRESS_SECONDS = 0.2;
const CLEAR_LINE = '\r\u001b[K';

/** Chains must run side by side, since their budget may be a time. Parts share the cores. */
export async function runAll(
  job: Job<JobTypes>,
  prepared: Prepared<JobTypes>,
  { files, options }: JobInput,
): Promise<Ended> {
  const { parts } = prepared;
  const all = laneOptions(options, parts);
  const size = parts ? Math.ceil(all.length / availableParallelism()) : 1;
  const threads: Promise<Ended[]>[] = [];
  for (let from = size; from < all.length; from += size)
    threads.push(runInThread({ command: job.command, files, share: all.slice(from, from + size) }));
  const own = [runHere(prepared, process.stderr.isTTY), ...(await runShare(job, files, all.slice(1, size)))];
  const outcomes = [...own, ...(await Promise.all(threads)).flat()];
  return mergeLanes(job, outcomes, parts);
}

export async function runShare(
  job: Job<JobTypes>,
  files: SourceFile[],
  share: OptionValues[],
): Promise<Ended[]> {
  const outcomes: Ended[] = [];
  for (const options of share) {
    const { prepared, runnable, diagnostics } = await prepareJob(job, { files, options });
    if (!prepared || !runnable) throw new Error(diagnostics.map(formatDiagnostic).join('\n'));
    outcomes.push(runHere(prepared, false));
  }
  return outcomes;
}

function runHere(prepared: Prepared<JobTypes>, showProgress: boolean): Ended {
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

async function runInThread(order: ThreadOrder): Promise<Ended[]> {
  const worker = new Worker(new URL('./chain-thread.js', import.meta.url), { workerData: order });
  const [outcomes] = (await once(worker, 'message')) as [Ended[]];
  return outcomes;
}
