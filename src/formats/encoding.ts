/** Tells text from binary data, and finds the encoding of text. */

const SNIFFED_BYTES = 4096;

/** A run of non-ASCII letters, as other scripts leave, or the two bytes of a UTF-8 letter. */
const GARBLED = /\P{ASCII}{4,20}|[ÂÃ]\P{ASCII}/u;

export const OFFICE_DOCUMENT = 'a spreadsheet or other office document';

const BINARY_KINDS: [signature: RegExp, kind: string][] = [
  [/^%PDF-/, 'a PDF document'],
  // oxlint-disable-next-line no-control-regex
  [/^\x00\x06\x00\x02/, 'a GDSII layout'],
  [/^%SEMI-OASIS/, 'an OASIS layout'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP)/s, 'an image'],
  [/^\xd0\xcf.\xe0/, OFFICE_DOCUMENT],
  [/^(BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!)/s, 'an archive other than zip, tar or gzip'],
];

/** The first bytes, one character each, for matching against signatures. */
export function signatureOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 512));
}

/** What the bytes are, as in "x.png is an image", if they are not text. */
export function binaryKind(bytes: Uint8Array): string | undefined {
  const signature = signatureOf(bytes);
  const known = BINARY_KINDS.find(([pattern]) => pattern.test(signature));
  if (known) return known[1];
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const codes = Array.from(new TextDecoder(wideEncoding(head)).decode(head), (char) => char.charCodeAt(0));
  const controls = codes.filter((code) => code < 9 || (code > 13 && code < 26)).length;
  return codes.includes(0) || controls > codes.length / 20 ? 'a binary file' : undefined;
}

/** `garbled` is the first stretch that shows windows-1252 to be a poor guess. */
export function decodeText(bytes: Uint8Array): { text: string; garbled?: RegExpExecArray | null } {
  const unicode = decodeUnicode(bytes);
  // DOS programs end a file with Ctrl-Z.
  const whole = (unicode ?? decodeLegacy(bytes)).replace(/\r\n?/g, '\n');
  const text = whole.endsWith('\x1a') ? whole.slice(0, -1) : whole;
  return { text, garbled: unicode === undefined ? GARBLED.exec(text) : undefined };
}

function decodeUnicode(bytes: Uint8Array): string | undefined {
  const wide = wideEncoding(bytes.subarray(0, SNIFFED_BYTES));
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeLegacy(bytes: Uint8Array): string {
  const hasUtf8Mark = signatureOf(bytes).startsWith('\xef\xbb\xbf');
  // Without `stream`, some Node releases take a short cut that reads windows-1252 as Latin-1.
  return new TextDecoder('windows-1252').decode(bytes.subarray(hasUtf8Mark ? 3 : 0), { stream: true });
}

/** Unmarked UTF-16 shows by the zero high bytes of its digits, blanks and Latin letters. */
function wideEncoding(head: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  head.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  const [even, odd] = zeros;
  if (Math.max(even, odd) <= head.length / 8) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}
