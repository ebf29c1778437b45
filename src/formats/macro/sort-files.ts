/** Tells a design's own files from a placement of it that came with them. */
import { detectFormat, namedCompanions } from '../detect';
import { Report } from '../diagnostic';
import { isHeap } from '../floorplan/plan-evidence';
import { readPl } from '../floorplan/read-pl';
import { folderOf, baseName, type SourceFile } from '../source';
import { quote, quoteAll } from '../wording';

const DEF_FILES = ['def', 'lef', 'macro-constraints'];
const BOOKSHELF_FILES = ['nodes', 'nets', 'pl', 'scl', 'aux', 'wts', 'shapes', 'macro-constraints'];
const POSITION = /^[ \t]*[^\s#]+[ \t]+-?[\d.]+\S*[ \t]+-?[\d.]+\S*[ \t]*(:.*|\/FIXED.*)?$/m;
const DEF_POSITION = /\+\s*(?:PLACED|FIXED|COVER)\s*\([^)]*/gi;
const MARK_ANSWERS =
  'Give the problem alone, and the plans after "kiln check --answers", or on the page with "Mark answers…".';

export const fileKey = (name: string) => baseName(name).toLowerCase().replace(/\.gz$/, '');

export function sortFiles(files: SourceFile[], report: Report): { own: SourceFile[]; answer?: SourceFile } {
  const formats = new Map(files.map((file) => [file, detectFormat(file)?.id ?? '']));
  const all = (format: string) => files.filter((file) => formats.get(file) === format);
  const isDef = all('def').length > 0;
  const listed = all('aux').flatMap((aux) => namedCompanions(aux).map((name) => pathFrom(aux, name)));
  const placing = all(isDef ? 'def' : 'pl');
  const problem = isDef ? ownDef(placing, report) : ownPl(placing, listed, all('aux'), all('nodes'), report);
  const answers = placing.filter((file) => file !== problem);
  // Such as a .route file, whose lines may look like positions.
  const companions = listed.map(fileKey).filter((name) => !name.endsWith('.pl'));
  const own: SourceFile[] = [];
  for (const [file, format] of formats) {
    if (answers.includes(file)) continue;
    if ((isDef ? DEF_FILES : BOOKSHELF_FILES).includes(format) || format === 'nodes') own.push(file);
    else if (
      format === 'pl' ||
      format === 'plan-json' ||
      (!isDef &&
        !listed.includes(pathKey(file.name)) &&
        !companions.includes(fileKey(file.name)) &&
        POSITION.test(file.text.slice(0, 4096)))
    )
      answers.push(file);
    else report.warn({ file: file.name }, `${quote(file.name)} is no part of this design, and is ignored.`);
  }
  if (answers.length > 1)
    report.fail(
      { file: answers[1].name },
      `Expected one placement beside the design, found ${quoteAll(answers.map(({ name }) => name))}.`,
      MARK_ANSWERS,
    );
  return { own, answer: answers.at(0) };
}

export function refuseRivals(rivals: SourceFile[], report: Report): never {
  const names = rivals.map(({ name }) => name);
  return report.fail(
    { file: names[0] },
    `It is not clear which of ${quoteAll(names)} is the problem, and which the plan.`,
    MARK_ANSWERS,
  );
}

/** The one that places less. A heap of placeholders counts once. */
function ownDef(defs: SourceFile[], report: Report): SourceFile | undefined {
  if (defs.length < 2) return defs.at(0);
  const counts = defs.map(({ text }) => new Set(text.match(DEF_POSITION)).size);
  const best = defs.filter((_, at) => counts[at] === Math.min(...counts));
  return best.length > 1 ? refuseRivals(best, report) : best[0];
}

function ownPl(
  pls: SourceFile[],
  listed: string[],
  auxes: SourceFile[],
  nodes: SourceFile[],
  report: Report,
): SourceFile | undefined {
  const namesakes = nodes.map((file) => pathFrom(file, fileKey(file.name).replace(/\.[^.]*$/, '.pl')));
  if (pls.length < 2) return pls.at(0);
  const besideAux = auxes.flatMap((aux) => listed.map((path) => pathFrom(aux, baseName(path))));
  // Answers are often named after the problem, so a name counts only in the right folder.
  for (const paths of [listed, besideAux, namesakes]) {
    const found = pls.filter(({ name }) => paths.includes(pathKey(name)));
    if (found.length === 1) return found[0];
  }
  const blank = pls.filter(holdsPlaceholders);
  if (blank.length !== 1) return refuseRivals(pls, report);
  report.warn(
    { file: blank[0].name },
    'This is taken for the problem’s own .pl, as its positions are placeholders.',
  );
  return blank[0];
}

function holdsPlaceholders(pl: SourceFile): boolean {
  return isHeap(readPl(pl, new Report(Infinity)).positions.filter(({ fixed }) => !fixed));
}

/** The same for the usual spellings of one path. */
function pathKey(path: string): string {
  const steps: string[] = [];
  for (const step of path.split(/[/\\]+/).slice(0, -1))
    if (step === '..' && (steps.at(-1) ?? '..') !== '..') steps.pop();
    else if (step !== '.') steps.push(step);
  return [...steps, fileKey(path)].join('/');
}

function pathFrom({ name }: SourceFile, path: string): string {
  return pathKey(path.startsWith('/') ? path : folderOf(name) + path);
}
