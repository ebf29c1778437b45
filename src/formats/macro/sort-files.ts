/** Tells a design's own files from a placement of it that came with them. */
import { detectFormat, namedCompanions } from '../detect';
import type { Report } from '../diagnostic';
import { baseName, type SourceFile } from '../source';
import { quote, quoteAll } from '../wording';

const DEF_FILES = ['def', 'lef', 'macro-constraints'];
const BOOKSHELF_FILES = ['nodes', 'nets', 'pl', 'scl', 'aux', 'wts', 'shapes', 'macro-constraints'];
const POSITION = /^[ \t]*[^\s#]+[ \t]+-?[\d.]+\S*[ \t]+-?[\d.]+\S*[ \t]*(:.*|\/FIXED.*)?$/m;

export const fileKey = (name: string) => baseName(name).toLowerCase().replace(/\.gz$/, '');

export function sortFiles(files: SourceFile[], report: Report): { own: SourceFile[]; answer?: SourceFile } {
  const formats = new Map(files.map((file) => [file, detectFormat(file)?.id ?? '']));
  const all = (format: string) => files.filter((file) => formats.get(file) === format);
  const isDef = all('def').length > 0;
  const listed = new Set([
    ...all('aux').flatMap(namedCompanions).map(fileKey),
    ...(all('aux').length > 0
      ? []
      : all('nodes').map(({ name }) => fileKey(name).replace(/\.[^.]*$/, '.pl'))),
  ]);
  // Of two DEF files, the problem is the one that places less.
  const rank = (file: SourceFile) =>
    isDef
      ? (file.text.match(/\+\s+(PLACED|FIXED)\b/gi)?.length ?? 0)
      : Number(!listed.has(fileKey(file.name)));
  const placing = all(isDef ? 'def' : 'pl');
  const answers = placing.length > 1 ? placing.toSorted((a, b) => rank(a) - rank(b)).slice(1) : [];
  const own: SourceFile[] = [];
  for (const [file, format] of formats) {
    if (answers.includes(file)) continue;
    if ((isDef ? DEF_FILES : BOOKSHELF_FILES).includes(format) || format === 'nodes') own.push(file);
    else if (
      format === 'pl' ||
      format === 'plan-json' ||
      (!isDef && !listed.has(fileKey(file.name)) && POSITION.test(file.text.slice(0, 4096)))
    )
      answers.push(file);
    else report.warn({ file: file.name }, `${quote(file.name)} is no part of this design, and is ignored.`);
  }
  if (answers.length > 1)
    report.fail(
      { file: answers[1].name },
      `Expected one placement beside the design, found ${quoteAll(answers.map(({ name }) => name))}.`,
      'Leave out all but one, or judge them all with "kiln check --answers".',
    );
  return { own, answer: answers.at(0) };
}
