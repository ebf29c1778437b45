/** Finds where a table starts, and what its columns are. */
import type { Report } from '../diagnostic';
import type { Token } from '../locate';
import type { SourceFile } from '../source';
import { didYouMean, quote } from '../wording';
import { splitRows, type CellRow } from './cells';
import { DELIMITERS, isHeaderRow, readHeading, type TableSpec } from './columns';
import { refuseHeader } from './refusal';
import type { FoundColumn } from './row';
import { UNSCALED } from './units';

/** The header is sought in this many characters. */
const HEAD_LENGTH = 1 << 14;

/** The delimiter is the one under which some row reads as the header, or failing that as data. */
export function findStart<Key extends string>(file: SourceFile, spec: TableSpec<Key>, report: Report) {
  const head = { ...file, text: file.text.slice(0, HEAD_LENGTH) };
  const splits = DELIMITERS.map((delimiter) => ({ delimiter, rows: splitRows(head, delimiter) }));
  for (const { delimiter, rows } of splits) {
    const start = rows.findIndex((row) => isHeaderRow(textsOf(row), spec));
    if (start >= 0) return { delimiter, start };
  }
  const { headerless } = spec;
  // Commas come last, as they may be the decimal marks of a table parted by something else.
  for (const { delimiter, rows } of splits.toReversed()) {
    const isWide = (row: CellRow) => textsOf(row).filter(Boolean).length >= (headerless?.length ?? Infinity);
    const start = rows.findIndex(
      (row) => isWide(row) && !isComment(row, spec) && !spec.title?.test(row.cells[0].text),
    );
    if (start >= 0 && /^[-+.,]?\d/.test(rows[start].cells[1].text)) return { delimiter, start, headerless };
  }
  return refuseHeader(
    head,
    splits.flatMap(({ rows }) => rows),
    spec as TableSpec<string>,
    report,
  );
}

export function readHeader<Key extends string>(
  header: Token[],
  units: string[],
  spec: TableSpec<Key>,
  report: Report,
) {
  const keys = Object.keys(spec.columns) as Key[];
  const columns = new Map<Key, FoundColumn>();
  const headings = header.map(({ text }) => readHeading(text, spec));
  header.forEach(({ text, place }, index) => {
    const heading = headings[index];
    const better = headings.findIndex(
      (other) => heading && other?.key === heading.key && other.rank < heading.rank,
    );
    if (better >= 0) {
      const message = `The column ${quote(text)} is ignored, as ${quote(header[better].text)} gives the ${heading?.key}.`;
      report.warn(place, message, 'If that is wrong, remove or rename the latter.');
    } else if (heading && columns.has(heading.key)) {
      report.error(
        place,
        `${quote(text)} is a second column for the ${heading.key}.`,
        'Remove or rename one.',
      );
    } else if (heading) {
      columns.set(heading.key, { index, unit: heading.unit ?? units.at(index), scale: UNSCALED });
    } else if (text.trim()) {
      const fix = didYouMean(text, keys) ?? `The known columns are: ${keys.join(', ')}.`;
      report.warn(place, `The column ${quote(text)} is not known, and is ignored.`, fix);
    }
  });
  return columns;
}

/** A remark after `#`, a Markdown fence, or the header again, as where two tables were joined. */
export function isComment<Key extends string>(row: CellRow, spec: TableSpec<Key>): boolean {
  const [{ text, place }] = row.cells;
  const isBare = place.length === text.length;
  const isRemark = isBare && (/^#+(\s|$)/.test(text) || (/^(#|```)/.test(text) && row.cells.length === 1));
  return isRemark || (!row.cells.some((cell) => /^-?\d/.test(cell.text)) && isHeaderRow(textsOf(row), spec));
}

function textsOf({ cells }: CellRow): string[] {
  return cells.map(({ text }) => text);
}
