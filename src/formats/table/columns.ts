/** Describes a table's columns and recognises their headings. Detection uses it, so it imports no library. */

export const DELIMITERS = [',', ';', '\t', '|'];

export interface Column {
  /** In lower case, without blanks or punctuation. Of two columns for a name, the earlier alias wins. */
  aliases: string[];
  numeric?: boolean;
  /** 1 for a length and 2 for an area: such columns are brought to one unit. */
  dimension?: 1 | 2;
}

export interface TableSpec<Key extends string> {
  columns: Record<Key, Column>;
  /** Whether a row that names these columns is the header. */
  isHeader: (keys: Key[]) => boolean;
  /** The columns of a table with no header: a name, then numbers. */
  headerless?: Key[];
  /** The first cell of a row that is a title although it looks like data. */
  title?: RegExp;
  /** A good header, offered as the fix. */
  example: string;
}

export interface Heading<Key extends string> {
  key: Key;
  unit?: string;
  /** Where its alias stands in the column's list. */
  rank: number;
}

const BRACKETED_UNIT = /^([^([]*)[([]([^)\]]*)[)\]]$/;
const TRAILING_UNIT =
  /^(.*?)(?:[\s_]in)?[\s_/,]((?:sq ?)?(?:[nuµμmc]?m|microns?|mils?|inch)(?:\^?2|²)?|[wh]\/[wh])$/;
const MAX_HEADING = 80;

/** Reads headings such as "Width", "min_aspect", "area (mm²)" and "height_um". */
export function readHeading<Key extends string>(
  text: string,
  spec: TableSpec<Key>,
): Heading<Key> | undefined {
  if (text.length > MAX_HEADING) return undefined;
  const heading = text.trim().toLowerCase().replace(/\s+/g, ' ');
  const [, label = heading, unit] = BRACKETED_UNIT.exec(heading) ?? TRAILING_UNIT.exec(heading) ?? [];
  const alias = label.replace(/[^\p{L}\d]/gu, '');
  const key = (Object.keys(spec.columns) as Key[]).find((each) => spec.columns[each].aliases.includes(alias));
  return key && { key, unit: unit?.trim(), rank: spec.columns[key].aliases.indexOf(alias) };
}

export function isHeaderRow<Key extends string>(cells: string[], spec: TableSpec<Key>): boolean {
  return spec.isHeader(cells.flatMap((cell) => readHeading(cell, spec)?.key ?? []));
}

export function hasHeaderLine<Key extends string>(lines: string[], spec: TableSpec<Key>): boolean {
  const splitsIntoHeader = (line: string, delimiter: string) =>
    line.includes(delimiter) && isHeaderRow(line.replaceAll('"', '').split(delimiter), spec);
  return lines.some((line) => DELIMITERS.some((delimiter) => splitsIntoHeader(line, delimiter)));
}
