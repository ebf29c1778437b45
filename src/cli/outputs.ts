/** The files that `--out` asks for: refused before the run if they can be, and written after it. */
import { dirname, join } from 'node:path';
import type { Report } from '../formats/diagnostic';
import { baseName, extensionOf } from '../formats/source';
import { exportFor } from '../jobs/exports';
import type { Export, JobSpec, JobTypes } from '../jobs/job';
import { backUp } from './backups';
import { causeOf, identityOf } from './disk';
import type { Inputs } from './read-files';
import type { Messages } from './messages';
import { obstacleTo, replaceFile, type Pieces } from './replace-file';

export interface Output {
  path: string;
  writer: Export<JobTypes>;
}

/** Reports what is wrong with the paths whatever the input is. */
export function checkDestinations(paths: string[], endings: string[], report: Report): void {
  for (const path of paths) {
    const obstacle = obstacleTo(path);
    if (obstacle) report.error({ file: path }, obstacle);
    else if (!endings.includes(extensionOf(path))) {
      const known = endings.map((ending) => `.${ending}`).join(', ');
      report.error(
        { file: path },
        'This kind of file cannot be written.',
        `End its name in one of ${known}.`,
      );
    }
  }
}

/** Reports the exports that this input does not have. A model may be slow to make, so it is read only if needed. */
export function chooseExports(
  spec: JobSpec<JobTypes>,
  paths: string[],
  input: { model: unknown; result?: JobTypes['result'] },
  report: Report,
): Output[] {
  return paths.flatMap((path) => {
    const writer = exportFor(spec, extensionOf(path), input.model);
    const refusal = writer ? writer.refusal?.(input.model) : 'This input has no such export.';
    const caveat = writer?.caveat?.(input.model, input.result);
    if (caveat) report.warn({ file: path }, caveat);
    if (writer && refusal === undefined) return [{ path, writer }];
    report.error({ file: path }, `It cannot be written. ${refusal}`);
    return [];
  });
}

/** Keeps a copy if the file was an input. Returns false after saying why it could not be written. */
export async function writeOutput(
  path: string,
  content: () => Pieces,
  { inputs, messages }: { inputs: Inputs; messages: Messages },
): Promise<boolean> {
  let backup: string | undefined;
  try {
    await replaceFile(path, content(), (target) => {
      if (inputs.has(target)) backup = backUp(target);
    });
  } catch (error) {
    messages.say([{ severity: 'error', file: path, message: `It cannot be written: ${causeOf(error)}` }]);
    return false;
  }
  if (backup) {
    const isBeside = identityOf(dirname(backup)) === identityOf(dirname(path));
    const shown = isBeside ? join(dirname(path), baseName(backup)) : backup;
    const message = `This input is replaced by the result. The original is kept as ${shown}.`;
    messages.say([{ severity: 'warning', file: path, message }]);
  }
  return true;
}
