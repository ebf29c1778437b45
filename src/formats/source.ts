/** A file as it arrives: dropped on the page, or read from disk. */
export interface RawFile {
  name: string;
  bytes: Uint8Array;
}

/** A decoded file. Lines end in `\n` alone. */
export interface SourceFile {
  name: string;
  text: string;
}

/** A stretch of one line. Lines and columns count from 1; without a line, the whole file is meant. */
export interface Place {
  file: string;
  line?: number;
  column?: number;
  length?: number;
}

/** The name without its folders. */
export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** A sheet goes by `chip.xlsx[Blocks]`. Its text is CSV. */
export function sheetName(workbook: string, sheet: string): string {
  return `${workbook}[${sheet}]`;
}

const SHEET = /(\.xl\w+)\[[^\]]*\]$/i;

/** With its last separator; empty if there is none. */
export function folderOf(path: string): string {
  return path.slice(0, path.length - baseName(path).length);
}

/** In lower case, without the dot; empty if there is none. */
export function extensionOf(path: string): string {
  if (SHEET.test(path)) return 'csv';
  return /\.([^.]+)$/.exec(baseName(path))?.[1].toLowerCase() ?? '';
}

/** The name without its folders and extension. */
export function stemOf(path: string): string {
  return baseName(path)
    .replace(SHEET, '$1')
    .replace(/(?<=.)\.[^.]+$/, '');
}
