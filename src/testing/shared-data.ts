/** Public benchmark files, which tests and benchmarks read in place and do without where they are absent. */
import { existsSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { RawFile } from '../formats/source';

const ROOT = process.env.KILN_DATA ?? resolve(import.meta.dirname, '../../../shared/data');

export function dataPath(...parts: string[]): string {
  return resolve(ROOT, ...parts);
}

/** Prints a notice when the folder is absent. */
export function hasData(folder: string): boolean {
  const present = existsSync(dataPath(folder));
  if (!present) console.warn(`Skipped: no "${folder}" data. Set KILN_DATA to the folder that holds it.`);
  return present;
}

export function readRaw(path: string): RawFile {
  return { name: basename(path), bytes: readFileSync(path) };
}
