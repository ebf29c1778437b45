import { expose } from 'comlink';
import { floorplanSearchJob } from '../src/jobs/floorplan/search-job';
import { JobHost } from '../src/jobs/host';

expose(new JobHost(floorplanSearchJob));
