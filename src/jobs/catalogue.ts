import { floorplanJob } from './floorplan/job';
import type { Job, JobTypes } from './job';

/** Every command of `kiln`. */
export const JOBS: Job<JobTypes>[] = [floorplanJob];
