import { expose } from 'comlink';
import { busJob } from '../src/jobs/bus/job';
import { JobHost } from '../src/jobs/host';

expose(new JobHost(busJob));
