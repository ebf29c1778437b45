/** CSV and TSV as spreadsheets save them, read by column name. */
import type { Report } from '../diagnostic';
import { refuseFarPast } from '../limit';
import type { Token } from '../locate';
import type { SourceFile } from '../source';
import { quote } from '../wording';
import { splitRows, type CellRow } from './cells';
import type { TableSpec } from './columns';
import { findStart, isComment, readHeader } from './header';
import { asUnitsRow, unifyUnits, type Beside } from './measures';
import { NumberStyle } from './numbers';
import { Row, type FoundColumn } from './row';
import { withoutTotals } from './totals';
import { UNSCALED } from './units';

export interface Table<Key extends string> {
  columns: Map<Key, FoundColumn>;
  /** The rows above the header. */
  titles: Token[][];
  rows: Row<Key>[];
  numbers: NumberStyle;
  /** In metres, the unit in which rows give their lengths. Missing if the table states none. */
  unit?: number;
}

/**
 * Lengths come in the unit of the design that the table is `beside`, with a warning if only one of the two states a unit.
 * Throws through the report if there is no header to go by.
 */
export function readTable<Key extends string>(
  file: SourceFile,
  spec: TableSpec<Key>,
  report: Report,
  beside?: Beside,
): Table<Key> {
  const { delimiter, start, headerless } = findStart(file, spec, report);
  if (spec.limit) refuseFarPast(file, spec.limit, report);
  const all = splitRows(file, delimiter);
  const units = headerless ? undefined : asUnitsRow(all.at(start + 1));
  const header = headerless ? undefined : all[start].cells;
  const body = all.slice(start + (header ? 1 : 0) + (units ? 1 : 0)).filter((row) => !isComment(row, spec));
  const columns = header
    ? readHeader(header, units ?? [], spec, report)
    : new Map(headerless?.map((key, index) => [key, { index, scale: UNSCALED }]));
  const unit = unifyUnits(columns, all[start].cells, spec, beside, report);
  const labelled = header?.map(({ text }) => text.trim() !== '') ?? [...columns].map(() => true);
  const whole = body.filter((row) => isWhole(row, labelled.lastIndexOf(true) + 1, report));
  warnOfUnlabelled(whole, labelled, report);
  const measures = [...columns].filter(([key]) => spec.columns[key].numeric).map(([, { index }]) => index);
  const texts = whole.flatMap(({ cells }) => measures.map((index) => cells.at(index)?.text ?? ''));
  const numbers = new NumberStyle(texts, delimiter, report);
  const read = whole.map(({ cells }) => new Row(cells, columns, numbers));
  const rows = withoutTotals(read, [...columns.keys()], report);
  return { columns, titles: all.slice(0, start).map(({ cells }) => cells), rows, numbers, unit };
}

function isWhole({ cells, brokenQuote }: CellRow, width: number, report: Report): boolean {
  const extra = cells.slice(width).find(({ text }) => text.trim());
  if (brokenQuote) {
    report.error(
      brokenQuote,
      'This quote is not closed at the end of its cell.',
      'Close it; write a quote inside as "".',
    );
  } else if (extra) {
    const message = `Expected ${width} cells in the row, found another: ${quote(extra.text)}.`;
    report.error(
      extra.place,
      message,
      'Name its column in a header, or put a cell that holds a separator in quotes.',
    );
  }
  return !brokenQuote && !extra;
}

function warnOfUnlabelled(rows: CellRow[], labelled: boolean[], report: Report): void {
  for (const { cells } of rows) {
    const stray = cells.find(({ text }, index) => !labelled[index] && text.trim());
    if (stray)
      return report.warn(stray.place, 'Columns with no heading are ignored.', 'Name or remove them.');
  }
}
