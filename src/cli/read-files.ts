import { readFileSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { decodeFiles } from '../formats/decode';
import { namedCompanions } from '../formats/detect';
import type { Report } from '../formats/diagnostic';
import { baseName, type RawFile, type SourceFile } from '../formats/source';
import { causeOf, identityOf, statOf } from './disk';
import { expandPaths } from './paths';

/** Reads a command's files, and remembers which they were, so that no output destroys one. */
export class Inputs {
  private readonly identities = new Set<string>();

  /** The files, wildcards and folders given, and the files that they name in turn. */
  async read(typed: string[], report: Report): Promise<SourceFile[]> {
    const files: SourceFile[] = [];
    const seen = new Set<string>();
    const queue = await expandPaths(typed, report);
    for (const path of queue) {
      if (seen.has(resolve(path))) continue;
      seen.add(resolve(path));
      const raw = this.readRaw(path, report);
      const decoded = raw ? await decodeFiles([raw], report) : [];
      files.push(...decoded);
      // A companion that is missing is the reader's to report, at the line that names it.
      queue.push(...decoded.flatMap(namedCompanions).flatMap((name) => findBeside(path, name) ?? []));
    }
    report.stopIfFailed();
    return files;
  }

  /** One file, undecoded. Gives nothing after reporting why it cannot be read. */
  readRaw(path: string, report: Report): RawFile | undefined {
    try {
      const bytes = readFileSync(path);
      this.identities.add(identityOf(path));
      return { name: path, bytes };
    } catch (error) {
      const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
      report.error(
        { file: path },
        isMissing ? 'There is no such file.' : `It cannot be read: ${causeOf(error)}`,
      );
      return undefined;
    }
  }

  /** Whether this file was read, under any name. */
  has(path: string): boolean {
    return statOf(path)?.isFile() === true && this.identities.has(identityOf(path));
  }
}

/** For a caller that writes nothing. */
export function readFiles(typed: string[], report: Report): Promise<SourceFile[]> {
  return new Inputs().read(typed, report);
}

function findBeside(path: string, name: string): string | undefined {
  const asNamed = isAbsolute(name) ? name : join(dirname(path), name);
  return [asNamed, join(dirname(path), baseName(name))]
    .flatMap((candidate) => [candidate, `${candidate}.gz`])
    .find((candidate) => statOf(candidate)?.isFile());
}
