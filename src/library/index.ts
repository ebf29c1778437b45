/** Kiln as a library for Node: the jobs of the command line, with their types. */
import { Report, type Diagnostic } from '../formats/diagnostic';
import type { RawFile, SourceFile } from '../formats/source';
import { JOBS, type Command, type Commands } from '../jobs/catalogue';
import { laneOptions, mergeLanes } from '../jobs/chains';
import { endingsOf, exportFor, piecesOf } from '../jobs/exports';
import type { JobInput, Status } from '../jobs/job';
import { warningsOf } from '../jobs/warnings';
import { decodeOrThrow, KilnError, prepareOrThrow } from './prepare';
import type { Control } from './threads';
import { CUT_SHORT, runInTurns } from './turns';

export { check, mark, type Checked, type CheckOptions, type Mark, type Marked } from './check';
export { KilnError };
export type { Command, Control, Diagnostic, RawFile, SourceFile, Status };
export type Options<C extends Command> = Partial<Commands[C]['options']>;
export type Model<C extends Command> = Commands[C]['model'];
export type Result<C extends Command> = Commands[C]['result'];

export interface Reading<C extends Command> {
  model: Model<C>;
  warnings: Diagnostic[];
}

export interface Finished<C extends Command> extends Reading<C> {
  result: Result<C>;
  /** Why the result is not legal, and what to heed if it is. */
  faults: string[];
  /** The result in a format that the command's `--out` takes, such as `svg`. */
  write(this: void, extension: string): string | Uint8Array;
  /** The same in pieces, for a result that is too large for one string. */
  pieces(this: void, extension: string): Iterable<string | Uint8Array>;
}

/** Reads and checks an input without running it. Bytes may be in any encoding, or an archive. */
export async function read<C extends Command>(
  command: C,
  files: (SourceFile | RawFile)[],
  options: Options<C> = {},
): Promise<Reading<C>> {
  const { prepared, warnings } = await open(command, files, options);
  return { model: prepared.model as Model<C>, warnings };
}

/** Runs in the calling thread, and lets its other work in fifty times a second. A MILP cannot, so a signal gives it a thread. */
export async function run<C extends Command>(
  command: C,
  files: (SourceFile | RawFile)[],
  options: Options<C> = {},
  control: Control = {},
): Promise<Finished<C>> {
  const { job, input, prepared, warnings } = await open(command, files, options);
  const share = laneOptions(input.options, prepared.parts);
  const outcomes = await runInTurns(job, prepared, { files: input.files, share }, control);
  const { result } = mergeLanes(job, outcomes, prepared.parts);
  const { model } = prepared;
  const writerOf = (extension: string) => {
    const writer = exportFor(job, extension, model);
    if (!writer) throw new RangeError(`${command} writes ${endingsOf(job).join(', ')}.`);
    const refusal = writer.refusal?.(model);
    if (refusal !== undefined) throw new RangeError(refusal);
    return writer;
  };
  return {
    model: model as Model<C>,
    result: result as Result<C>,
    warnings: [...warnings, ...(control.signal?.aborted ? [CUT_SHORT] : []), ...warningsOf(job, result)],
    faults: job.faults(result),
    write: (extension) => writerOf(extension).write(model, result, {}),
    pieces: (extension) => piecesOf(writerOf(extension), model, result),
  };
}

async function open(command: string, given: (SourceFile | RawFile)[], chosen: object) {
  const options = chosen as JobInput['options'];
  const job = await JOBS.get(command)?.();
  if (!job) throw new RangeError(`"${command}" is not one of ${[...JOBS.keys()].join(', ')}.`);
  const report = new Report();
  const files = await decodeOrThrow(given, report);
  const { prepared, diagnostics } = await prepareOrThrow(job, { files, options });
  return { job, input: { files, options }, prepared, warnings: [...report.diagnostics, ...diagnostics] };
}
