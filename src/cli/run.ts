/** The course of one command: read, run, deliver. */
import { endingsOf, piecesOf } from '../jobs/exports';
import type { Job, JobSpec, JobTypes } from '../jobs/job';
import type { OptionValues } from '../jobs/options';
import { prepareJob } from '../jobs/prepare';
import { warningsOf } from '../jobs/warnings';
import { KilnError } from '../library/prepare';
import { CUT_SHORT } from '../library/turns';
import { runAll } from './chain';
import { EXIT } from './exit';
import { catchInterrupt } from './interrupt';
import type { Inputs } from './read-files';
import type { Messages } from './messages';
import { checkDestinations, chooseExports, writeOutput, type Output } from './outputs';
import { jsonOf, printFaults, printPieces, summaryOf } from './print';

/** What was typed, and what the command has read and said so far. */
export interface Request {
  paths: string[];
  options: OptionValues;
  json: boolean;
  outputs: string[];
  inputs: Inputs;
  messages: Messages;
}

/** Returns the exit status. */
export async function runCommand(job: Job<JobTypes>, request: Request): Promise<number> {
  const { options, messages } = request;
  const files = await readRequest(request, endingsOf(job));
  if (!files) return EXIT.badInput;

  const { diagnostics, prepared, runnable } = await prepareJob(job, { files, options });
  messages.say(diagnostics);
  if (!prepared || !runnable) return EXIT.badInput;
  const outputs = await messages.attempt((report) => chooseExports(job, request.outputs, prepared, report));
  if (!outputs) return EXIT.badInput;

  const signal = catchInterrupt();
  try {
    const { result } = await runAll(job, prepared, { files, options }, signal);
    if (signal.aborted) messages.say([CUT_SHORT]);
    const marked = { ...result, interrupted: signal.aborted || undefined };
    return await deliver(job, prepared, marked, outputs, request);
  } catch (error) {
    // Not every step of a large deck is checked beforehand.
    if (!(error instanceof KilnError)) throw error;
    messages.say(error.diagnostics.filter(({ severity }) => severity === 'error'));
    return process.exit(EXIT.badInput);
  }
}

/** The input files, unless they cannot be read or an `--out` cannot be written. */
export function readRequest({ paths, outputs, inputs, messages }: Request, endings: string[]) {
  return messages.attempt((report) => {
    checkDestinations(outputs, endings, report);
    return inputs.read(paths, report);
  });
}

/** Writes the outputs, and then prints the result with all the warnings. Returns the exit status. */
export async function deliver(
  spec: JobSpec<JobTypes>,
  input: { model: unknown },
  result: JobTypes['result'],
  outputs: Output[],
  request: Request,
): Promise<number> {
  const { json, messages } = request;
  // Standard error gets the faults instead, which repeat them.
  messages.keep(warningsOf(spec, result));
  const whole = { ...result, warnings: messages.warnings };
  const done: boolean[] = [];
  for (const { path, writer } of outputs)
    done.push(await writeOutput(path, () => piecesOf(writer, input.model, whole), request));
  done.push(await printPieces(json ? jsonOf(spec, whole) : [summaryOf(spec, result)], messages));
  printFaults(spec.faults(result));
  if (done.includes(false)) return EXIT.badInput;
  return result.legal ? EXIT.legal : EXIT.noLegalResult;
}
