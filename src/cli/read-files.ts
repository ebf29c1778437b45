import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { decodeFiles } from '../formats/decode';
import { namedCompanions } from '../formats/detect';
import type { Report } from '../formats/diagnostic';
import { baseName, type SourceFile } from '../formats/source';

/** Reads the files or folders given, and the files that they name in turn. */
export async function readFiles(paths: string[], report: Report): Promise<SourceFile[]> {
  const files: SourceFile[] = [];
  const seen = new Set<string>();
  const queue = paths.flatMap(expandFolder);
  for (const path of queue) {
    if (seen.has(resolve(path))) continue;
    seen.add(resolve(path));
    const decoded = await read(path, report);
    files.push(...decoded);
    // A companion that is missing is the reader's to report, at the line that names it.
    queue.push(...decoded.flatMap(namedCompanions).flatMap((name) => findBeside(path, name) ?? []));
  }
  report.stopIfFailed();
  return files;
}

function expandFolder(path: string): string[] {
  if (!existsSync(path) || !statSync(path).isDirectory()) return [path];
  const entries = readdirSync(path, { withFileTypes: true });
  return entries
    .filter((entry) => entry.isFile() && !entry.name.startsWith('.'))
    .map(({ name }) => join(path, name));
}

async function read(path: string, report: Report): Promise<SourceFile[]> {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    report.error(
      { file: path },
      code === 'ENOENT' ? 'There is no such file.' : `It cannot be read: ${message}.`,
    );
    return [];
  }
  return decodeFiles([{ name: path, bytes }], report);
}

function findBeside(path: string, name: string): string | undefined {
  const asNamed = isAbsolute(name) ? name : join(dirname(path), name);
  return [asNamed, join(dirname(path), baseName(name))]
    .flatMap((candidate) => [candidate, `${candidate}.gz`])
    .find((candidate) => existsSync(candidate) && statSync(candidate).isFile());
}
