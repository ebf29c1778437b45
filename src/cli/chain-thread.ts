import { parentPort, workerData } from 'node:worker_threads';
import { JOBS } from '../jobs/catalogue';
import { prepareJob } from '../jobs/prepare';
import { runHere, type ChainOrder } from './chain';

const { command, input } = workerData as ChainOrder;
const job = await JOBS.get(command)?.();
const prepared = job && (await prepareJob(job, input)).prepared;
if (!prepared) throw new Error('A chain was started on input that cannot be read.');
parentPort?.postMessage(runHere(prepared, false));
