/** The sheets of an Excel workbook (.xlsx), each as CSV whose lines are its rows. Loaded only when one is opened. */
import { strFromU8, strToU8, zipSync } from 'fflate';
import Papa from 'papaparse';
import readXlsxFile from 'read-excel-file/universal';
import { Unreadable } from '../archive';
import { detectFormat } from '../detect';
import type { Report } from '../diagnostic';
import { sheetName, type RawFile, type SourceFile } from '../source';
import { quote } from '../wording';

/** From A1 to the last filled row and column, as the reader holds them all. */
const MAX_CELLS = 1_000_000;

const FILLED_CELL = /<(?:\w+:)?c\s[^<>]*?\br="([A-Z]+)(\d+)"[^<>]*(?<!\/)>/g;
const ERROR_TYPE = /(<(?:\w+:)?c\s[^<>]*?\bt=)"e"/g;
const UNCOMPUTED =
  /<c\s[^<>]*?\b(r="\w+")[^<>]*(?<!\/)>\s*<f\b[^<>]*?(?:\/>|>([^<]*)<\/f>)\s*(?:<v\s*\/>|<v><\/v>)?\s*<\/c>/g;

/** `parts` are the files in its zip. Sheets that hold no table Kiln knows are left out with a warning. */
export async function readWorkbook(name: string, parts: RawFile[], report: Report): Promise<SourceFile[]> {
  const sheets = (await readSheets(parts))
    .map(({ sheet, data }) => ({ sheet, name: sheetName(name, sheet), text: toCsv(data) }))
    .filter(({ text }) => text.trim());
  if (sheets.length === 0)
    throw new Unreadable('is a workbook with no filled cell', 'Fill in a table.', true);
  // Without a name, only the content counts.
  const tables = sheets.filter(({ text }) => detectFormat({ name: '', text })?.label.includes('CSV'));
  // With no table at all, a reader can say what the likeliest sheet lacks.
  const numbersIn = ({ text }: SourceFile) => text.split(/,\d/).length;
  const kept =
    tables.length > 0 ? tables : sheets.toSorted((a, b) => numbersIn(b) - numbersIn(a)).slice(0, 1);
  for (const { sheet, name: file } of sheets.filter((each) => !kept.includes(each))) {
    const message = `The sheet ${quote(sheet)} has no header that Kiln knows, and is left out.`;
    report.warn({ file }, message, 'If it holds a table, check the names of its columns.');
  }
  return kept.map((each) => ({ name: each.name, text: each.text }));
}

async function readSheets(parts: RawFile[]) {
  const prepared = parts
    .filter(({ name }) => /\.(xml|rels)$/.test(name))
    .map(({ name, bytes }) => [name, /worksheets\/[^/]+$/.test(name) ? prepareSheet(bytes) : bytes] as const);
  // Packed again without compression, so the reader unpacks nothing that Kiln has not measured, and starts no worker.
  const packed = zipSync(Object.fromEntries(prepared), { level: 0 });
  try {
    return await readXlsxFile(new Blob([packed]));
  } catch (error) {
    const reason = `is a workbook that cannot be read (${(error as Error).message.slice(0, 100)})`;
    throw new Unreadable(reason, 'Open it in a spreadsheet program, and save it again or as CSV.');
  }
}

/** The reader would give nothing for `#REF!`, or a formula that was never computed. As text, they are refused by name. */
function prepareSheet(bytes: Uint8Array): Uint8Array {
  const xml = strFromU8(bytes);
  let [rows, columns] = [0, 0];
  for (const [, letters, row] of xml.matchAll(FILLED_CELL)) {
    const column = Array.from(letters).reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0);
    [rows, columns] = [Math.max(rows, Number(row)), Math.max(columns, column)];
    if (rows * columns <= MAX_CELLS) continue;
    const reason = `has a sheet that reaches ${letters}${row}, past the limit of ${MAX_CELLS} cells`;
    throw new Unreadable(reason, 'Copy the table that you need into a workbook of its own.');
  }
  const asText = (cell: string, address: string, formula = '') =>
    cell.includes(' t="str"') && cell.includes('<v')
      ? cell
      : `<c ${address} t="str"><v>=${formula} (not computed)</v></c>`;
  return strToU8(xml.replace(ERROR_TYPE, '$1"str"').replace(UNCOMPUTED, asText));
}

/** Empty columns on the left go, and empty rows stay. */
function toCsv(data: unknown[][]): string {
  const rows = data.map((row) => row.map(textOf));
  const starts = rows.map((row) => row.findIndex(Boolean)).filter((start) => start >= 0);
  const left = starts.reduce((least, start) => Math.min(least, start), Infinity);
  return rows.map((row) => `${Papa.unparse([row.slice(left, row.findLastIndex(Boolean) + 1)])}\n`).join('');
}

function textOf(value: unknown): string {
  // A spreadsheet stores 17 digits and shows 15: the rest is the noise of its arithmetic.
  if (typeof value === 'number') return String(Number(value.toPrecision(15)));
  if (value instanceof Date) return value.toJSON()?.slice(0, 10) ?? 'a date';
  return typeof value === 'string' || typeof value === 'boolean'
    ? String(value).replace(/\s*[\r\n]\s*/g, ' ')
    : '';
}
