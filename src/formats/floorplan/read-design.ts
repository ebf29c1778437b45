/** Puts a design together from its files, in any order: one block list, its nets, and placements. */
import type { Design } from '../../engine/floorplan/design';
import { detectFormat, type Format } from '../detect';
import type { Report } from '../diagnostic';
import { stemOf, type Place, type SourceFile } from '../source';
import { quote, quoteAll } from '../wording';
import { checkAux } from './check-aux';
import { emptyContents, type Contents, type Reader } from './contents';
import { Draft, type Strangers } from './draft';
import type { FloorplanFormatId } from './formats';
import { readBlocks } from './read-blocks';
import { readCsv } from './read-csv';
import { readDesc } from './read-desc';
import { readFlp } from './read-flp';
import { readPlanJson } from './read-json';
import { readNets } from './read-nets';
import { readNtu } from './read-ntu';
import { readPl } from './read-pl';
import { readYal } from './read-yal';

const READERS: Record<FloorplanFormatId, Reader> = {
  blocks: readBlocks,
  nets: readNets,
  pl: readPl,
  aux: emptyContents,
  ntu: readNtu,
  yal: readYal,
  desc: readDesc,
  flp: readFlp,
  csv: readCsv,
  'plan-json': readPlanJson,
};

/** Of two placements of a block, that of the later format holds. */
const PLACEMENT_ORDER: FloorplanFormatId[] = ['pl', 'flp', 'csv', 'plan-json'];
const BLOCK_LISTS = 'a .blocks, .block, .yal, .desc, .flp or .csv file';

interface Part extends Contents {
  file: string;
  format: Extract<Format, { family: 'floorplan' }>;
}

/** `places[i]` is where block i is declared. Throws through the report. */
export function readDesign(files: SourceFile[], report: Report): { design: Design; places: Place[] } {
  const parts = readParts(files, report);
  const list = chooseBlockList(parts, files, report);
  warnOfEmpty(parts, report);
  const draft = new Draft(list, report);
  draft.place(list.positions, 'refused');
  for (const part of orderPlacements(
    parts.filter((each) => each !== list),
    report,
  )) {
    draft.place(part.positions, strangersIn(part, list));
  }
  const netFiles = parts.filter(({ format, nets }) => format.id === 'nets' || nets.length > 0);
  if (netFiles.length > 1) refuseSeveral(netFiles, 'lists of nets', report);
  return draft.finish(stemOf(list.file), netFiles.at(0)?.nets ?? []);
}

function readParts(files: SourceFile[], report: Report): Part[] {
  const detected = files
    .toSorted((a, b) => Number(a.name > b.name) - Number(a.name < b.name))
    .map((file) => ({ file, format: detectFormat(file) }));
  const unused = detected.flatMap(({ file, format }) =>
    format?.id === 'aux' ? checkAux(file, files, report) : [],
  );
  const parts = detected.flatMap(({ file, format }) => {
    if (unused.includes(file) || (format && format.family !== 'floorplan')) return [];
    if (format) return [{ ...READERS[format.id](file, report), file: file.name, format }];
    report.warn(
      { file: file.name },
      `${quote(file.name)} is in no known floorplan format, and is ignored.`,
      'If it is part of the design, give it the extension of its format.',
    );
    return [];
  });
  report.stopIfFailed();
  return parts;
}

/** A file that can also be a placement yields to one that cannot. */
function chooseBlockList(parts: Part[], files: SourceFile[], report: Report): Part {
  const claim = ({ format, positions, isPlan }: Part) => {
    if (format.role === 'companion') return 0;
    return positions.length === 0 ? 3 : isPlan ? 1 : 2;
  };
  const lists = parts.filter(({ blocks }) => blocks.length > 0).sort((a, b) => claim(b) - claim(a));
  if (lists.length === 0) {
    const empty = parts.find((part) => part.format.role === 'main' && isEmpty(part));
    if (empty)
      report.fail({ file: empty.file }, `${quote(empty.file)} lists no blocks.`, 'Add at least one.');
    const found = files.length > 0 ? `only ${quoteAll(files.map(({ name }) => name))}` : 'no file';
    report.fail(
      { file: files.at(0)?.name },
      `The block list is missing: found ${found}.`,
      `Add ${BLOCK_LISTS} with the blocks' sizes.`,
    );
  }
  const [list, ...others] = lists;
  const names = new Set(list.blocks.map(({ name }) => name.text));
  const isRival = (part: Part) =>
    claim(part) === claim(list) ||
    (part.format.id === 'flp' && !part.blocks.every(({ name }) => names.has(name.text)));
  const rivals = others.filter(isRival);
  if (rivals.length > 0) refuseSeveral([list, ...rivals], 'block lists', report);
  return list;
}

function isEmpty({ blocks, nets, positions }: Part): boolean {
  return blocks.length + nets.length + positions.length === 0;
}

function warnOfEmpty(parts: Part[], report: Report): void {
  for (const { file } of parts.filter((part) => part.format.id !== 'aux' && isEmpty(part))) {
    report.warn(
      { file },
      `${quote(file)} lists no blocks, nets or positions.`,
      'Check that the file is whole.',
    );
  }
}

function orderPlacements(parts: Part[], report: Report): Part[] {
  // An exported .pl has sizes, and so follows the .pl that came with the design.
  const rank = ({ format, positions }: Part) =>
    2 * PLACEMENT_ORDER.indexOf(format.id) + Number(positions.some(({ size }) => size));
  const ordered = parts.filter(({ positions }) => positions.length > 0).sort((a, b) => rank(a) - rank(b));
  ordered.forEach((part, index) => {
    if (index === 0 || rank(ordered[index - 1]) !== rank(part)) return;
    const message = `Where ${quoteAll([ordered[index - 1].file, part.file])} place the same name, the latter holds.`;
    report.warn({ file: part.file }, message, 'Open only one of them.');
  });
  return ordered;
}

/** A block list that declares no pads leaves that to its `.pl`. */
function strangersIn(part: Part, list: Part): Strangers {
  if (part.format.id !== 'pl') return 'refused';
  return list.pads.length === 0 ? 'pads' : 'ignored';
}

function refuseSeveral(parts: Part[], what: string, report: Report): never {
  const message = `Found ${parts.length} ${what}, and a design has one: ${quoteAll(parts.map(({ file }) => file))}.`;
  return report.fail({ file: parts[1].file }, message, 'Choose one, and leave out the rest.');
}
