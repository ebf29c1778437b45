/** Runs the built command line, as a user's script would. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const KILN = resolve(import.meta.dirname, '../../dist/cli/kiln.js');

export function kiln(...args: (string | number)[]): {
  status: number | null;
  stdout: string;
  stderr: string;
} {
  return spawnSync(process.execPath, [KILN, ...args.map(String)], { encoding: 'utf8', maxBuffer: 2 ** 30 });
}

export function kilnJson<Result = Record<string, unknown>>(...args: (string | number)[]): Result {
  const { status, stdout, stderr } = kiln(...args, '--json');
  if (status !== 0 && status !== 1) throw new Error(`kiln ${args.join(' ')} failed:\n${stderr}`);
  return JSON.parse(stdout) as Result;
}

export function examplePath(path: string): string {
  return resolve(import.meta.dirname, '../../public/examples', path);
}

/** Writes files into a new temporary folder, and returns their paths. */
export function scratchFiles(files: Record<string, string | Uint8Array>): string[] {
  const folder = mkdtempSync(join(tmpdir(), 'kiln-'));
  return Object.entries(files).map(([name, content]) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  });
}
