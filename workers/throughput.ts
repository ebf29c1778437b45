import { expose } from 'comlink';
import { throughputJob } from '../src/jobs/throughput/job';
import { JobHost } from '../src/jobs/host';

expose(new JobHost(throughputJob));
