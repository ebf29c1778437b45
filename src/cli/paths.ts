/** From what was typed (files, wildcards and folders) to the paths of files. */
import { readdirSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Report } from '../formats/diagnostic';
import { baseName } from '../formats/source';
import { originalOf } from './backups';
import { causeOf, identityOf, statOf } from './disk';

const WILDCARD = /[*?]|\[.+\]|\{.*,.*\}/;

/** Each file once. With `deep`, the folders within a folder count too. A missing file is left for its reader to report. */
export async function expandPaths(typed: string[], report: Report, deep = false): Promise<string[]> {
  const named = new Set(typed.map((path) => resolve(path)));
  const found = new Map<string, string>();
  for (const path of typed) {
    // A shell's wildcard brings the backups along.
    const original = originalOf(path);
    if (original && named.has(resolve(original))) {
      report.warn({ file: path }, `It is left out, as a backup of ${baseName(original)}.`);
      continue;
    }
    const matches = statOf(path) || !WILDCARD.test(path) ? [path] : await matchesOf(path, report);
    for (const match of matches) {
      const files = statOf(match)?.isDirectory() ? filesIn(match, report, deep) : [match];
      if (files.length === 0) report.warn({ file: match }, 'This folder holds no files.');
      for (const file of files) if (!found.has(resolve(file))) found.set(resolve(file), file);
    }
  }
  return [...found.values()];
}

/** The shells of Windows leave this to the program. */
async function matchesOf(typed: string, report: Report): Promise<string[]> {
  const { glob } = await import('tinyglobby');
  const parts = typed.split(/(?<=[\\/])/).map((part) => part.replace('\\', '/'));
  // Folders that exist are taken as they are spelt, with any brackets.
  let folder = '';
  while (parts.length > 1 && (!WILDCARD.test(parts[0]) || statOf(folder + parts[0]))) folder += parts.shift();
  // Parentheses are common in names, and rare as patterns.
  const pattern = parts
    .join('')
    .replaceAll('[!', '[^')
    .replace(/[()!+@|]/g, '\\$&');
  const matches = await glob(pattern, {
    cwd: resolve(folder),
    onlyFiles: false,
    expandDirectories: false,
    caseSensitiveMatch: process.platform !== 'win32',
  });
  const wanted = matches.filter((match) => !originalOf(match)).sort();
  if (wanted.length === 0)
    report.error({ file: typed }, 'There is no such file: nothing matches this wildcard.');
  return wanted.map((match) => join(folder, match));
}

/** `within` holds the folders above, to which a link may lead back. */
function filesIn(folder: string, report: Report, deep: boolean, within: string[] = []): string[] {
  const identity = identityOf(folder);
  if (within.includes(identity)) return [];
  let names: string[];
  try {
    names = readdirSync(folder).sort();
  } catch (error) {
    report.fail({ file: folder }, `It cannot be read: ${causeOf(error)}`);
  }
  const real = realpathSync(folder);
  return names
    .filter((name) => !name.startsWith('.') && name !== '__MACOSX' && !originalOf(name))
    .flatMap((name) => {
      const path = join(folder, name);
      const stats = statOf(path);
      if (stats?.isDirectory()) return deep ? filesIn(path, report, deep, [...within, identity]) : [];
      if (!stats?.isFile()) return [];
      const target = realpathSync(path);
      const isSecondName = dirname(target) === real && baseName(target) !== name;
      return isSecondName ? [] : [path];
    });
}
