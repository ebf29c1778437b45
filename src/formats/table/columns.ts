/** Describes a table's columns and recognises their headings. Detection uses it, so it imports no library. */
import type { Limit } from '../limit';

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
  limit?: Limit;
  /** A good header, offered as the fix. */
  example: string;
}

export interface Heading<Key extends string> {
  key: Key;
  unit?: string;
  /** Of two headings for one column the lower holds: "Name" before "Cell", and "Area" before "Cell area". */
  rank: number;
}

const BRACKETED_UNIT = /^([^([]*)[([]([^)\]]*)[)\]]$/;
const TRAILING_UNIT =
  /^(.*?)(?:[\s_]in)?[\s_/,]((?:sq ?)?(?:[nuµμmc]?m|microns?|mils?|inch)(?:\^?2|²)?|[fpnuµμm]?s|cycles|[wh]\/[wh])$/;
const JOINED_UNIT = /^(.*)([nuµμm]m2?|[pn]s)$/;
const MAX_HEADING = 80;

/** Reads headings such as "Width", "min_aspect", "area (mm²)", "wire_ns" and "HeightUm". */
export function readHeading<Key extends string>(
  text: string,
  spec: TableSpec<Key>,
): Heading<Key> | undefined {
  if (text.length > MAX_HEADING) return undefined;
  const heading = text.trim().toLowerCase().replace(/\s+/g, ' ');
  const splits = [BRACKETED_UNIT, TRAILING_UNIT, /(.*)/, JOINED_UNIT].map((form) => form.exec(heading));
  for (const [, label, unit] of splits.filter((split) => split !== null)) {
    const alias = label.replace(/[^\p{L}\d]/gu, '');
    for (const key of Object.keys(spec.columns) as Key[]) {
      const at = spec.columns[key].aliases.indexOf(alias);
      const rank = key === 'name' ? at : Number(alias !== key && alias.endsWith(key));
      if (at >= 0) return { key, unit: (unit as string | undefined)?.trim(), rank };
    }
  }
  return undefined;
}

export function isHeaderRow<Key extends string>(cells: string[], spec: TableSpec<Key>): boolean {
  return spec.isHeader(cells.flatMap((cell) => readHeading(cell, spec)?.key ?? []));
}

export function hasHeaderLine<Key extends string>(lines: string[], spec: TableSpec<Key>): boolean {
  const splitsIntoHeader = (line: string, delimiter: string) =>
    line.includes(delimiter) && isHeaderRow(line.replaceAll('"', '').split(delimiter), spec);
  // Most lines are a name and numbers, and need no closer look.
  const worded = lines.filter((line) => /[,;\t|].*\p{L}/u.test(line));
  return worded.some((line) => DELIMITERS.some((delimiter) => splitsIntoHeader(line, delimiter)));
}
