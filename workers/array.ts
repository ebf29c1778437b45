import { expose } from 'comlink';
import { arrayJob } from '../src/jobs/array/job';
import { JobHost } from '../src/jobs/host';

expose(new JobHost(arrayJob));
