/** Unpacks zip, tar and gzip within a limit on size. */
import { Gunzip, unzipSync } from 'fflate';
import { parseTar } from 'nanotar';
import { OFFICE_DOCUMENT, signatureOf } from './encoding';
import type { RawFile } from './source';

/** For all archives of one input together, and for any one file. */
export const MAX_DECOMPRESSED_BYTES = 512e6;
/** Deflate expands about a thousandfold at most, so a step overshoots the limit by little. */
const GZIP_STEP = 1 << 14;

/** The file that makes a zip an Excel workbook. */
export const WORKBOOK_PART = 'xl/workbook.xml';

export interface Budget {
  bytes: number;
}

/** Why a file cannot be opened, worded to follow its name. */
export class Unreadable extends Error {
  constructor(
    reason: string,
    readonly fix: string,
    readonly harmlessInZip = false,
  ) {
    super(reason);
  }
}

type ArchiveKind = 'gzip' | 'zip' | 'tar';

export function archiveKind(bytes: Uint8Array): ArchiveKind | undefined {
  const signature = signatureOf(bytes);
  if (signature.startsWith('\x1f\x8b')) return 'gzip';
  if (signature.startsWith('ustar', 257) && signature.includes('\0')) return 'tar';
  return signature.startsWith('PK\x03\x04') || signature.startsWith('PK\x05\x06') ? 'zip' : undefined;
}

export function unpack(file: RawFile, archive: ArchiveKind, budget: Budget): RawFile[] {
  try {
    if (archive === 'gzip') return [gunzip(file, budget)];
    const members = archive === 'zip' ? unzip(file, budget) : untar(file);
    if (members.length === 0)
      throw new Unreadable('holds no files', 'Open the design files themselves.', true);
    return members;
  } catch (error) {
    if (error instanceof Unreadable) throw error;
    const reason = `is a ${archive} archive that is damaged, cut short or packed by an unusual method`;
    throw new Unreadable(reason, 'Fetch it again, or unpack it and open the files.');
  }
}

function gunzip({ name, bytes }: RawFile, budget: Budget): RawFile {
  const chunks: Uint8Array[] = [];
  const stream = new Gunzip((chunk) => {
    spend(budget, chunk.length);
    chunks.push(chunk);
  });
  for (let at = 0; at < bytes.length; at += GZIP_STEP) {
    stream.push(bytes.subarray(at, at + GZIP_STEP), at + GZIP_STEP >= bytes.length);
  }
  const whole = new Uint8Array(chunks.reduce((total, chunk) => total + chunk.length, 0));
  if (whole.length === 0) throw new Unreadable('unpacks to nothing', 'Fetch it again.', true);
  let filled = 0;
  for (const chunk of chunks) {
    whole.set(chunk, filled);
    filled += chunk.length;
  }
  return { name: name.replace(/\.gz$/i, ''), bytes: whole };
}

function unzip({ bytes }: RawFile, budget: Budget): RawFile[] {
  // A first pass over the directory refuses the archive before anything is unpacked.
  const names = new Set<string>();
  unzipSync(bytes, {
    filter: ({ name, size, originalSize }) => {
      names.add(name);
      if (isWanted(name)) spend(budget, Math.max(size, originalSize));
      return false;
    },
  });
  const isOffice = names.has('[Content_Types].xml') || names.has('META-INF/manifest.xml');
  if (isOffice && !names.has(WORKBOOK_PART)) throw notText(OFFICE_DOCUMENT);
  const members = Object.entries(unzipSync(bytes, { filter: ({ name }) => isWanted(name) }));
  return members.map(([name, content]) => ({ name, bytes: content }));
}

function untar({ bytes }: RawFile): RawFile[] {
  // The parser reads the whole of the buffer behind a view, and trusts each size.
  const members = parseTar(new Uint8Array(bytes), {
    filter({ name, type, size }) {
      if (!(size >= 0)) throw new RangeError(`"${name}" has no size.`);
      return type === 'file' && isWanted(name);
    },
  });
  return members.map(({ name, data = new Uint8Array() }) => ({
    name: name.replace(/^\.\//, ''),
    bytes: data,
  }));
}

function isWanted(path: string): boolean {
  return !/(^|[/\\])(__MACOSX|\.[^./\\])|[/\\]$/.test(path);
}

export function notText(kind: string): Unreadable {
  if (kind !== OFFICE_DOCUMENT)
    return new Unreadable(`is ${kind}, not text`, 'Open a text file instead.', true);
  const reason = `is ${kind} that Kiln does not read, such as .xls, .ods or a workbook with a password`;
  return new Unreadable(reason, 'Save a table as .xlsx or CSV.', true);
}

export function spend(budget: Budget, bytes: number): void {
  budget.bytes -= bytes;
  if (budget.bytes >= 0) return;
  const limit = `${MAX_DECOMPRESSED_BYTES / 1e6} MB`;
  throw new Unreadable(`takes the input past the limit of ${limit} of text`, 'Open only the files you need.');
}
