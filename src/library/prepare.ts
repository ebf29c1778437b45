import { formatDiagnostic, type Diagnostic } from '../formats/diagnostic';
import type { Job, JobInput, JobTypes } from '../jobs/job';
import { prepareJob } from '../jobs/prepare';

/** The input cannot be used. */
export class KilnError extends Error {
  override readonly name = 'KilnError';

  constructor(readonly diagnostics: Diagnostic[]) {
    super(diagnostics.map(formatDiagnostic).join('\n'));
  }
}

export async function prepareOrThrow(job: Job<JobTypes>, input: JobInput) {
  const { prepared, runnable, diagnostics } = await prepareJob(job, input);
  if (!prepared || !runnable) throw new KilnError(diagnostics);
  return { prepared, diagnostics };
}
