import { parentPort, workerData } from 'node:worker_threads';
import { JOBS } from '../jobs/catalogue';
import { runShare, type ThreadOrder } from './chain';

const { command, files, share } = workerData as ThreadOrder;
const job = await JOBS.get(command)?.();
if (job) parentPort?.postMessage(await runShare(job, files, share));
