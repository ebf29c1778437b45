import { expose } from 'comlink';
import { temporalJob } from '../src/jobs/temporal/job';
import { JobHost } from '../src/jobs/host';

expose(new JobHost(temporalJob));
