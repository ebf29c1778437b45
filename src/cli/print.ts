/** A result on standard output, and its faults on standard error. */
import type { Figure, JobSpec, JobTypes } from '../jobs/job';
import { causeOf } from './disk';
import type { Messages } from './messages';

const FAULTS_LISTED = 10;

/** Ends with a new line, and keeps pace with the reader. Returns false after saying why it could not print. */
export async function printPieces(pieces: Iterable<string>, messages: Messages): Promise<boolean> {
  const print = (piece: string) =>
    new Promise<NodeJS.ErrnoException | null | undefined>((resolve) => process.stdout.write(piece, resolve));
  let error;
  for (const piece of pieces) if ((error = await print(piece))) break;
  error ??= await print('\n');
  // A reader that has seen enough, such as `head`, closes the pipe.
  if (!error || error.code === 'EPIPE') return true;
  messages.say([{ severity: 'error', message: `Standard output cannot be written: ${causeOf(error)}` }]);
  return false;
}

export function jsonOf(spec: JobSpec<JobTypes>, result: JobTypes['result']): Iterable<string> {
  return spec.jsonPieces?.(result) ?? [JSON.stringify(spec.toJson?.(result) ?? result)];
}

export function summaryOf(spec: JobSpec<JobTypes>, result: JobTypes['result']): string {
  const verdict = spec.verdicts
    ? { label: 'Outcome', value: spec.verdicts[result.legal ? 'good' : 'bad'] }
    : { label: 'Legal', value: result.legal ? 'yes' : 'no' };
  const figures: Figure[] = [verdict, ...spec.figures(result), ...(spec.details?.(result) ?? [])];
  const width = figures.reduce((most, { label }) => Math.max(most, label.length), 0);
  return figures
    .map(({ label, value, note }) => `${label.padEnd(width)}  ${value}${note ? `  (${note})` : ''}`)
    .join('\n');
}

export function printFaults(faults: string[]): void {
  for (const fault of faults.slice(0, FAULTS_LISTED)) console.error(fault);
  if (faults.length > FAULTS_LISTED) console.error('Further faults are not listed.');
}
