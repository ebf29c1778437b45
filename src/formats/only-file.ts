import { detectFormat, type Format, type FormatId } from './detect';
import type { Report } from './diagnostic';
import type { SourceFile } from './source';
import { quote, quoteAll } from './wording';

/** The file in one of the formats, if there is one. Two are an error. `what` is as in "list of tasks". */
export function fileOf(
  files: SourceFile[],
  formats: FormatId[],
  what: string,
  report: Report,
): (SourceFile & { format: FormatId }) | undefined {
  const found = files.flatMap((file) =>
    formats.filter((format) => format === detectFormat(file)?.id).map((format) => ({ ...file, format })),
  );
  if (found.length < 2) return found.at(0);
  return report.fail(
    { file: found[1].name },
    `Expected one ${what}, found ${quoteAll(found.map(({ name }) => name))}.`,
    'Leave out all but one.',
  );
}

/** For benches that read one file. One that is not recognised is read as `fallback` says, so that its fault has a place. */
export function onlyFile(
  files: SourceFile[],
  formats: FormatId[],
  fallback: (file: SourceFile) => FormatId,
  what: string,
  report: Report,
): SourceFile & { format: FormatId } {
  const file =
    fileOf(files, formats, what, report) ??
    (files.length === 1 ? { ...files[0], format: fallback(files[0]) } : undefined);
  if (!file) return report.fail({ file: files.at(0)?.name }, `There is no ${what}.`, 'Add one.');
  for (const { name } of files)
    if (name !== file.name) report.warn({ file: name }, `${quote(name)} is no ${what}, and is ignored.`);
  return file;
}

const COMMANDS: Partial<Record<Format['family'], string>> = {
  buses: 'bus',
  channels: 'throughput',
  tasks: 'temporal',
  paths: 'pipeline',
  link: 'link',
};

/** A workbook or a folder may bring lists along that belong to other benches than `command`. */
export function warnOfOtherLists(files: SourceFile[], command: string, report: Report): void {
  for (const file of files) {
    const family = detectFormat(file)?.family;
    const owner = family && COMMANDS[family];
    if (owner && owner !== command)
      report.warn({ file: file.name }, `This list is not used here: the ${owner} bench reads it.`);
  }
}
