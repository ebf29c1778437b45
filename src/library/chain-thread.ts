/** A thread that takes a share of runs in turn. */
import { parentPort, workerData } from 'node:worker_threads';
import { JOBS } from '../jobs/catalogue';
import type { JobTypes, Prepared, Run, Status } from '../jobs/job';
import { prepareJob } from '../jobs/prepare';
import { statusOf, type Ended, type ThreadData, type ThreadMessage } from './threads';

const REPORT_EVERY_MS = 20;

const { command, files, share, stop } = workerData as ThreadData;
const post = (message: ThreadMessage) => parentPort?.postMessage(message);
const isStopped = () => Atomics.load(stop, 0) !== 0;
let reportedAt = 0;

/** Called between bursts, and within a long one, where it also gets the best so far. Returning true ends the run. */
function watch(status: Status, interim?: Ended): boolean {
  if (interim || performance.now() >= reportedAt + REPORT_EVERY_MS) {
    reportedAt = performance.now();
    post({ status: statusOf(status), interim });
  }
  return isStopped();
}

function runToEnd(prepared: Prepared<JobTypes>): Ended {
  const run: Run<JobTypes> = prepared.start(() => watch(run.status, run.outcome()));
  while (!run.status.done && !watch(run.status)) run.advance(Infinity);
  return run.outcome();
}

async function runShare(): Promise<ThreadMessage> {
  const job = await JOBS.get(command)?.();
  if (!job) throw new Error(`There is no job "${command}".`);
  const outcomes: Ended[] = [];
  for (const options of share) {
    const { prepared, runnable, diagnostics } = await prepareJob(job, { files, options });
    if (!prepared || !runnable) return { refused: diagnostics };
    outcomes.push(runToEnd(prepared));
    if (isStopped()) break;
  }
  return { outcomes };
}

post(await runShare());
