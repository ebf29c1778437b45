/** DEF 5.8 and its forerunners, after the grammar of Si2's reference parser (`def.y`). */
import type { Report } from '../diagnostic';
import { readEach } from '../fault';
import { quote } from '../wording';
import type { Def, DefRow } from './def-contents';
import { readOrientation, SECTIONS } from './def-sections';
import type { Words } from './words';

/** Neither these sections nor these statements bear on placement. */
const OTHER_SECTIONS = new Set(
  `PROPERTYDEFINITIONS VIAS STYLES NONDEFAULTRULES PINPROPERTIES SLOTS FILLS SPECIALNETS SCANCHAINS
  ASSERTIONS CONSTRAINTS IOTIMINGS TIMINGDISABLES PARTITIONS DEFAULTCAP`.split(/\s+/),
);
const OTHER_STATEMENTS = new Set(
  `VERSION NAMESCASESENSITIVE DIVIDERCHAR BUSBITCHARS TECHNOLOGY TECH ARRAY FLOORPLAN TRACKS GCELLGRID
  COMPONENTMASKSHIFT`.split(/\s+/),
);

export function parseDef(words: Words, report: Report): Def {
  const def: Def = {
    name: '',
    die: [],
    rows: [],
    components: [],
    pins: [],
    nets: [],
    blockages: [],
    softBlockages: 0,
    regions: [],
    groups: [],
  };
  readEach([words], report, () => {
    while (!words.accept('END')) if (!words.skipFreeText()) readStatement(words, def, report);
    if (words.ahead !== '') words.expect('DESIGN');
  });
  report.stopIfFailed();
  return def;
}

function readStatement(words: Words, def: Def, report: Report): void {
  const { start } = words;
  if (words.accept(';')) return;
  const keyword = words.name('a statement, or "END DESIGN"').toUpperCase();
  const warn = (message: string) => report.warn(words.place(start, keyword.length), message);
  const readEntry = SECTIONS.get(keyword);
  if (readEntry) {
    const declared = Number(words.ahead);
    let count = 0;
    for (words.skipStatement(); words.accept('-'); words.skipStatement(), count++) readEntry(words, def);
    words.expect('END');
    words.expect(keyword);
    if (keyword === 'COMPONENTS' && declared !== count)
      warn(`COMPONENTS says ${declared}, but the file has ${count}, which are used.`);
    return;
  }
  if (OTHER_SECTIONS.has(keyword)) return words.skipBlock(keyword);
  if (keyword === 'DESIGN') def.name = words.name('the design’s name');
  else if (keyword === 'DIEAREA') def.die = words.points(2);
  else if (keyword === 'UNITS') {
    words.expect('DISTANCE');
    words.expect('MICRONS');
    def.unitsPerMicron = words.number('the units per micron', 0);
  } else if (keyword === 'ROW' || keyword === 'SITE' || keyword === 'CANPLACE') {
    // The older two have no name.
    if (keyword === 'ROW') words.name('the row’s name');
    def.rows.push(readRow(words));
  } else if (!OTHER_STATEMENTS.has(keyword)) {
    warn(`Kiln does not read ${quote(keyword)}, and leaves it out.`);
    if (keyword === 'FLOORPLANCONSTRAINTS') return words.skipBlock(keyword);
  }
  words.skipStatement();
}

function readRow(words: Words): DefRow {
  const [offset, site] = [words.start, words.name('a site')];
  const row: DefRow = {
    offset,
    site,
    ...words.point(),
    orientation: readOrientation(words),
    across: 1,
    up: 1,
  };
  if (words.accept('DO')) {
    row.across = words.number('the number of sites', -1);
    words.expect('BY');
    row.up = words.number('the number of sites', -1);
  }
  if (words.accept('STEP')) row.step = { x: words.number('the step'), y: words.number('the step') };
  return row;
}
