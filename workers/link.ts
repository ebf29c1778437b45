import { expose } from 'comlink';
import { linkJob } from '../src/jobs/link/job';
import { JobHost } from '../src/jobs/host';

expose(new JobHost(linkJob));
