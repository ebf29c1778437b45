import { formatDiagnostic, type Diagnostic, type Report } from '../formats/diagnostic';
import type { RawFile, SourceFile } from '../formats/source';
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

export function asRaw(files: (SourceFile | RawFile)[]): RawFile[] {
  return files.map((file) => ('bytes' in file ? file : { name: file.name, bytes: Buffer.from(file.text) }));
}

export async function decodeOrThrow(files: (SourceFile | RawFile)[], report: Report): Promise<SourceFile[]> {
  const { decodeFiles } = await import('../formats/decode');
  return orThrow(report, () => decodeFiles(asRaw(files), report));
}

export async function orThrow<T>(report: Report, work: () => T | Promise<T>): Promise<T> {
  const value = await report.attempt(work);
  if (value === undefined || report.failed) throw new KilnError(report.diagnostics);
  return value;
}
