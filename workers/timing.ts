import { expose } from 'comlink';
import { JobHost } from '../src/jobs/host';
import { timingJob } from '../src/jobs/timing/job';

expose(new JobHost(timingJob));
