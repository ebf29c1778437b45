import { expose } from 'comlink';
import { JobHost } from '../src/jobs/host';
import { macroJob } from '../src/jobs/macro/job';

expose(new JobHost(macroJob));
