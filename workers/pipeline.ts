import { expose } from 'comlink';
import { pipelineJob } from '../src/jobs/pipeline/job';
import { JobHost } from '../src/jobs/host';

expose(new JobHost(pipelineJob));
