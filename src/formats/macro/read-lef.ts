/** What placement needs of LEF 5.8 and its forerunners, after the grammar of Si2's reference parser (`lef.y`). */
import type { Report } from '../diagnostic';
import { readEach } from '../fault';
import type { SourceFile } from '../source';
import { quote } from '../wording';
import { readMaster, type Master } from './lef-master';
import { Words } from './words';

export type { Master };

export interface Library {
  masters: Map<string, Master>;
  sites: Map<string, Master>;
  /** The manufacturing grid, in microns. */
  grid?: number;
}

const NAMED_BLOCKS = new Set(['LAYER', 'VIA', 'VIARULE', 'NONDEFAULTRULE', 'ARRAY']);
const PLAIN_BLOCKS = new Set([
  'UNITS',
  'PROPERTYDEFINITIONS',
  'SPACING',
  'IRDROP',
  'NOISETABLE',
  'CORRECTIONTABLE',
]);

export function readLibrary(files: SourceFile[], report: Report): Library {
  const library: Library = { masters: new Map(), sites: new Map() };
  readEach(files, report, (file) => {
    const words = new Words(file);
    while (words.ahead !== '') if (!words.skipFreeText()) readStatement(words, library, report);
  });
  return library;
}

function readStatement(words: Words, library: Library, report: Report): void {
  if (words.keyword === 'PIN' || words.keyword === 'OBS') throw words.refuse('"MACRO" before it');
  const keyword = words.next().toUpperCase();
  if (keyword === 'MACRO') addMaster(words, library.masters, report);
  else if (keyword === 'SITE') addMaster(words, library.sites, report);
  else if (NAMED_BLOCKS.has(keyword)) words.skipBlock(words.name('a name'));
  else if (PLAIN_BLOCKS.has(keyword)) words.skipBlock(keyword);
  // Libraries that were joined into one file go on after END LIBRARY.
  else if (keyword === 'END') {
    if (!words.startsLine) words.next();
  } else if (keyword !== ';') {
    if (keyword === 'MANUFACTURINGGRID') library.grid = Math.max(library.grid ?? 0, words.number('the grid'));
    words.skipStatement();
  }
}

function addMaster(words: Words, known: Map<string, Master>, report: Report): void {
  const { ahead: name, start } = words;
  const [master, earlier] = [readMaster(words), known.get(name)];
  const warn = (message: string, fix: string) => report.warn(words.place(start, name.length), message, fix);
  if (!(master.w > 0 && master.h > 0))
    return warn(`${quote(name)} has no size, and is left out.`, 'Give it "SIZE width BY height ;".');
  if (earlier && (earlier.w !== master.w || earlier.h !== master.h))
    warn(`${quote(name)} was defined before with another size. This one is used.`, 'Leave out one of them.');
  known.set(name, master);
}
