import { Report, type Diagnostic } from '../formats/diagnostic';
import type { Job, JobInput, JobTypes, Prepared } from './job';
import { parseOptions } from './options';

export interface Preparation<T extends JobTypes> {
  diagnostics: Diagnostic[];
  /** Absent if the input cannot be read. */
  prepared?: Prepared<T>;
  runnable: boolean;
}

export async function prepareJob<T extends JobTypes>(job: Job<T>, input: JobInput): Promise<Preparation<T>> {
  const report = new Report();
  const prepared = await report.attempt(() =>
    job.prepare(input.files, parseOptions(job.options, input.options, report), report),
  );
  return { diagnostics: report.diagnostics, prepared, runnable: !report.failed };
}
