import { expose } from 'comlink';
import { floorplanJob } from '../src/jobs/floorplan/job';
import { JobHost } from '../src/jobs/host';

expose(new JobHost(floorplanJob));
