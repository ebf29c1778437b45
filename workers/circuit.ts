import { expose } from 'comlink';
import { circuitJob } from '../src/jobs/circuit/job';
import { JobHost } from '../src/jobs/host';

expose(new JobHost(circuitJob));
