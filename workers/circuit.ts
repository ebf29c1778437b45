import { expose } from 'comlink';
import { generatingJob } from '../src/jobs/circuit/generating-job';
import { JobHost } from '../src/jobs/host';

expose(new JobHost(generatingJob));
