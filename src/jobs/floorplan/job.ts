import type { Job } from '../job';
import { floorplanExports } from './exports';
import { floorplanSearchJob } from './search-job';
import type { FloorplanTypes } from './spec';

export const floorplanJob: Job<FloorplanTypes> = { ...floorplanSearchJob, exports: floorplanExports };
