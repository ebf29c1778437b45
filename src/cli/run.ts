import { accessSync, constants, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { formatDiagnostic, Report, type Diagnostic } from '../formats/diagnostic';
import { extensionOf } from '../formats/source';
import type { Export, Job, JobTypes } from '../jobs/job';
import { flagOf, type OptionValues } from '../jobs/options';
import { prepareJob } from '../jobs/prepare';
import { runAll } from './chain';
import { EXIT } from './exit';
import { readFiles } from './read-files';

export interface Request {
  paths: string[];
  options: OptionValues;
  json: boolean;
  outputs: string[];
}

const FAULTS_LISTED = 10;

/** Returns the exit status. */
export async function runCommand(job: Job<JobTypes>, request: Request): Promise<number> {
  const report = new Report();
  const outputs = await report.attempt(() => request.outputs.map((path) => planOutput(job, path, report)));
  const files = await report.attempt(() => readFiles(request.paths, report));
  print(report.diagnostics);
  if (!outputs || !files) return EXIT.badInput;

  const { diagnostics, prepared, runnable } = await prepareJob(job, { files, options: request.options });
  print(diagnostics);
  if (!prepared || !runnable) return EXIT.badInput;

  const { result } = await runAll(job, prepared, { files, options: request.options });
  console.log(request.json ? JSON.stringify(job.toJson?.(result) ?? result) : summary(job, result));

  for (const fault of job.faults(result).slice(0, FAULTS_LISTED)) console.error(fault);

  for (const { path, writer } of outputs) {
    try {
      writeFileSync(path, writer.write(prepared.model, result, {}));
    } catch (error) {
      print([
        { severity: 'error', file: path, message: `It cannot be written: ${(error as Error).message}.` },
      ]);
      return EXIT.badInput;
    }
  }
  return result.legal ? EXIT.legal : EXIT.noLegalResult;
}

/** Refuses a bad destination before the search, not after it. */
function planOutput(
  job: Job<JobTypes>,
  path: string,
  report: Report,
): { path: string; writer: Export<JobTypes> } {
  const writer = job.exports.find(({ extension }) => extension === extensionOf(path));
  const known = job.exports.map(({ extension }) => `.${extension}`).join(', ');
  if (!writer)
    report.fail({ file: path }, 'This kind of file cannot be written.', `End its name in one of ${known}.`);
  try {
    accessSync(dirname(path), constants.W_OK);
  } catch {
    report.fail({ file: path }, 'Its folder does not exist, or may not be written to.');
  }
  return { path, writer };
}

function print(diagnostics: Diagnostic[]): void {
  for (const diagnostic of diagnostics) {
    const file = diagnostic.option ? flagOf(diagnostic.option) : diagnostic.file;
    console.error(formatDiagnostic({ ...diagnostic, file }));
  }
}

function summary(job: Job<JobTypes>, result: JobTypes['result']): string {
  const verdict = job.verdicts
    ? { label: 'Outcome', value: job.verdicts[result.legal ? 'good' : 'bad'] }
    : { label: 'Legal', value: result.legal ? 'yes' : 'no' };
  const figures = [verdict, ...job.figures(result), ...(job.details?.(result) ?? [])];
  const width = Math.max(...figures.map(({ label }) => label.length));
  const lines = figures.map(({ label, value }) => `${label.padEnd(width)}  ${value}`);
  return lines.join('\n');
}
