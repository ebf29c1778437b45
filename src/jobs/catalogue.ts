import type { Job, JobTypes } from './job';

/** Every command of `kiln`. Each loads when it is needed, so that one does not wait for the others. */
export const JOBS = new Map<string, () => Promise<Job<JobTypes>>>([
  ['floorplan', async () => (await import('./floorplan/job')).floorplanJob],
  ['simulate', async () => (await import('./circuit/job')).circuitJob],
  ['temporal', async () => (await import('./temporal/job')).temporalJob],
]);
