import type { Job, JobTypes } from './job';

/** Every command of `kiln`. Each loads when it is needed, so that one does not wait for the others. */
export const JOBS = new Map<string, () => Promise<Job<JobTypes>>>([
  ['array', async () => (await import('./array/job')).arrayJob],
  ['bus', async () => (await import('./bus/job')).busJob],
  ['floorplan', async () => (await import('./floorplan/job')).floorplanJob],
  ['link', async () => (await import('./link/job')).linkJob],
  ['macro', async () => (await import('./macro/job')).macroJob],
  ['pipeline', async () => (await import('./pipeline/job')).pipelineJob],
  ['simulate', async () => (await import('./circuit/generating-job')).generatingJob],
  ['temporal', async () => (await import('./temporal/job')).temporalJob],
  ['throughput', async () => (await import('./throughput/job')).throughputJob],
  ['timing', async () => (await import('./timing/job')).timingJob],
]);
