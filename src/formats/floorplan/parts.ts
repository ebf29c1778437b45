/** Reads each file of a design by itself, and finds the block list among them. */
import { detectFormat, type Format } from '../detect';
import type { Report } from '../diagnostic';
import { refuseFarTooManyBlocks } from '../limit';
import { extensionOf, type SourceFile } from '../source';
import { quote, quoteAll } from '../wording';
import { checkAux } from './check-aux';
import type { Contents, Reader } from './contents';
import type { FloorplanFormatId } from './formats';

const BLOCK_LISTS = 'a .blocks, .block, .yal, .desc, .flp or .csv file';

/** Text formats that lie beside floorplans, and that Kiln does not read. */
export const NOT_READ = new Map([
  ['stk', 'a 3D-ICE stack'],
  ['lcf', 'a HotSpot layer list'],
  ['ptrace', 'a HotSpot power trace'],
  ['fp', 'an Innovus floorplan'],
  ['mag', 'a Magic layout'],
  ['cif', 'a CIF layout'],
]);

/** HotFloorplan fills the dead space of its plans with blocks so named. */
const FILLER = /^_\d+$/;

/** They include those of all the files at hand. */
export type Readers = Partial<Record<FloorplanFormatId, Reader>>;

export interface Part extends Contents {
  file: SourceFile;
  format: Extract<Format, { family: 'floorplan' }>;
}

export function readParts(readers: Readers, files: SourceFile[], report: Report): Part[] {
  const detected = files
    .toSorted((a, b) => Number(a.name > b.name) - Number(a.name < b.name))
    .map((file) => ({ file, format: detectFormat(file) }));
  const unused = detected.flatMap(({ file, format }) =>
    format?.id === 'aux' ? checkAux(file, files, report) : [],
  );
  const parts = detected.flatMap(({ file, format }) => {
    if (unused.includes(file) || (format && format.family !== 'floorplan')) return [];
    const read = format && readers[format.id];
    if (read) refuseFarTooManyBlocks(file, report);
    if (read) return [{ ...read(file, report), file, format }];
    warnOfUnread(file, report);
    return [];
  });
  report.stopIfFailed();
  return parts;
}

function warnOfUnread({ name, text }: SourceFile, report: Report): void {
  if (!/\S/.test(text))
    return report.warn({ file: name }, `${quote(name)} is empty.`, 'Check that the file is whole.');
  const known = NOT_READ.get(extensionOf(name));
  if (known) return report.warn({ file: name }, `${quote(name)} is ${known}, which Kiln does not read.`);
  const message = `${quote(name)} is in no known floorplan format, and is ignored.`;
  report.warn({ file: name }, message, 'If it is part of the design, give it the extension of its format.');
}

/** A file that can also be a placement yields to one that cannot. */
export function chooseBlockList(parts: Part[], files: SourceFile[], report: Report): Part {
  const claim = ({ format, positions, isPlan }: Part) => {
    if (format.role === 'companion') return 0;
    return positions.length === 0 ? 3 : isPlan ? 1 : 2;
  };
  const lists = parts.filter(({ blocks }) => blocks.length > 0).sort((a, b) => claim(b) - claim(a));
  if (lists.length === 0) {
    const empty = parts.find((part) => part.format.role === 'main' && isEmpty(part));
    if (empty)
      report.fail(
        { file: empty.file.name },
        `${quote(empty.file.name)} lists no blocks.`,
        'Add at least one.',
      );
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
    (part.format.extensions.includes('flp') &&
      2 * part.blocks.filter(({ name }) => names.has(name.text)).length <=
        part.blocks.filter(({ name }) => names.has(name.text) || !FILLER.test(name.text)).length);
  const rivals = others.filter(isRival);
  if (rivals.length > 0) refuseSeveral([list, ...rivals], 'block lists', report);
  warnOfEmpty(parts, report);
  return list;
}

/** A placement without its fillers. `blocks` are those of the design. */
export function withoutFillers(part: Part, blocks: { name: string }[], report: Report): Part {
  if (part.format.id !== 'flp') return part;
  const names = new Set(blocks.map(({ name }) => name));
  const fillers = new Set(
    part.positions.filter(({ name: { text } }) => FILLER.test(text) && !names.has(text)),
  );
  const tokens = [...fillers].map(({ name }) => name);
  if (tokens.length > 0)
    report.warn(tokens[0].place, `Fillers count as dead space: ${quoteAll(tokens.map(({ text }) => text))}.`);
  return { ...part, positions: part.positions.filter((entry) => !fillers.has(entry)) };
}

function isEmpty({ blocks, nets, positions }: Part): boolean {
  return blocks.length + nets.length + positions.length === 0;
}

function warnOfEmpty(parts: Part[], report: Report): void {
  for (const { file } of parts.filter((part) => !['aux', 'wts'].includes(part.format.id) && isEmpty(part))) {
    report.warn(
      { file: file.name },
      `${quote(file.name)} lists no blocks, nets or positions.`,
      'Check that the file is whole.',
    );
  }
}

export function refuseSeveral(parts: Part[], what: string, report: Report): never {
  const message = `Found ${parts.length} ${what}, and a design has one: ${quoteAll(parts.map(({ file }) => file.name))}.`;
  return report.fail({ file: parts[1].file.name }, message, 'Choose one, and leave out the rest.');
}
