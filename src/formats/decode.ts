/** The one place where bytes become text: archives, workbooks, encodings and line ends. */
import {
  archiveKind,
  MAX_DECOMPRESSED_BYTES,
  notText,
  spend,
  unpack,
  Unreadable,
  WORKBOOK_PART,
  type Budget,
} from './archive';
import type { Report } from './diagnostic';
import { binaryKind, decodeText } from './encoding';
import { locator } from './locate';
import { baseName, type RawFile, type SourceFile } from './source';
import { binaryRawAsText } from './spice/results/raw-binary';

const MAX_ARCHIVE_DEPTH = 4;

export async function decodeFiles(raw: RawFile[], report: Report): Promise<SourceFile[]> {
  const budget: Budget = { bytes: MAX_DECOMPRESSED_BYTES };
  const archiveCount = raw.filter(({ bytes }) => archiveKind(bytes) !== undefined).length;
  const openAll = async (files: RawFile[], depth: number, inZip: boolean): Promise<SourceFile[]> => {
    const opened: SourceFile[][] = [];
    for (const file of files) opened.push(await open(file, depth, inZip));
    return opened.flat();
  };
  const open = async (file: RawFile, depth: number, inZip: boolean): Promise<SourceFile[]> => {
    // Excel keeps such a file beside each workbook that is open.
    if (/^~\$.*\.xls.?$/i.test(baseName(file.name))) return [];
    try {
      const archive = archiveKind(file.bytes);
      if (!archive) return [decodeFile(file, report)];
      if (depth >= MAX_ARCHIVE_DEPTH) {
        throw new Unreadable(`is an archive nested more than ${MAX_ARCHIVE_DEPTH} deep`, 'Unpack it first.');
      }
      const members = unpack(file, archive, budget);
      if (members.some(({ name }) => name === WORKBOOK_PART)) {
        const { readWorkbook } = await import('./table/workbook');
        return await readWorkbook(file.name, members, report);
      }
      // Among several archives, such as one from each student, a member's name says which it is from.
      const folder = archive !== 'gzip' && (inZip || archiveCount > 1) ? `${file.name}/` : '';
      const named = members.map(({ name, bytes }) => ({ name: folder + name, bytes }));
      return await openAll(named, depth + 1, inZip || archive !== 'gzip');
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      const message = `"${file.name}" ${error.message}.`;
      if (inZip && error.harmlessInZip)
        report.warn({ file: file.name }, `${message} It is left out.`, error.fix);
      else report.error({ file: file.name }, message, error.fix);
      return [];
    }
  };
  return openAll(raw, 0, false);
}

/** One file that is no archive. */
export function decodeFile({ name, bytes }: RawFile, report: Report): SourceFile {
  const waves = binaryRawAsText(bytes);
  if (waves !== undefined) return { name, text: waves };
  const kind = binaryKind(bytes);
  if (kind) throw notText(kind);
  spend({ bytes: MAX_DECOMPRESSED_BYTES }, bytes.length);
  const { text, garbled } = decodeText(bytes);
  if (garbled) {
    const message = `The file is not valid UTF-8. Read as windows-1252, "${garbled[0]}" looks garbled.`;
    report.warn(locator({ name, text })(garbled.index, garbled[0].length), message, 'Save it as UTF-8.');
  }
  return { name, text };
}
