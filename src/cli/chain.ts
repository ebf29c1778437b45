/** Runs a job's chains or parts, in this thread and in others. */
import { setMaxListeners } from 'node:events';
import { availableParallelism } from 'node:os';
import { formatPercent } from '../formats/numbers';
import { laneOptions, mergeLanes } from '../jobs/chains';
import type { Job, JobInput, JobTypes, Prepared, Status } from '../jobs/job';
import { runInThread, type Ended } from '../library/threads';
import { runInTurns } from '../library/turns';

const PROGRESS_MS = 200;
const CLEAR_LINE = '\r\u001b[K';

/** Chains must run side by side, since their budget may be a time. Parts share the cores. */
export async function runAll(
  job: Job<JobTypes>,
  prepared: Prepared<JobTypes>,
  { files, options }: JobInput,
  signal: AbortSignal,
): Promise<Ended> {
  const { parts } = prepared;
  const all = laneOptions(options, parts);
  const size = parts ? Math.ceil(all.length / availableParallelism()) : 1;
  // Every thread listens to the signal, and Node would warn of more than ten.
  setMaxListeners(0, signal);
  const threads: Promise<Ended[]>[] = [];
  for (let from = size; from < all.length; from += size)
    threads.push(
      runInThread({ command: job.command, files, share: all.slice(from, from + size) }, { signal }),
    );
  const line = process.stderr.isTTY ? progressLine() : undefined;
  const own = runInTurns(
    job,
    prepared,
    { files, share: all.slice(0, size) },
    { signal, onProgress: line?.show },
  );
  const outcomes = await Promise.all([own, ...threads]).finally(line?.clear);
  return mergeLanes(job, outcomes.flat(), parts);
}

function progressLine() {
  let due = performance.now() + PROGRESS_MS;
  return {
    show: ({ progress, phase }: Status) => {
      if (performance.now() < due) return;
      due = performance.now() + PROGRESS_MS;
      process.stderr.write(`${CLEAR_LINE}${formatPercent(progress, 0)} ${phase}`);
    },
    clear: () => void process.stderr.write(CLEAR_LINE),
  };
}
