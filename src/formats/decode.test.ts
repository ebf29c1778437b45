import fc from 'fast-check';
import { gzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { unpack } from './archive';
import { decodeFiles } from './decode';
import { Report } from './diagnostic';

const TEXT = 'width (µm)\nrég 4\n';
const utf8 = (text) => Buffer.from(text);
const utf16 = (text) => Buffer.from(text, 'utf16le');
const PNG = Buffer.from('\x89PNG\r\n', 'latin1');

async function decode(name, bytes) {
  const report = new Report();
  return { files: await decodeFiles([{ name, bytes }], report), diagnostics: report.diagnostics };
}

describe('encodings', () => {
  test.each([
    ['UTF-8', utf8(TEXT)],
    ['marked UTF-8', utf8(`\ufeff${TEXT}`)],
    ['UTF-16LE', utf16(TEXT)],
    ['marked UTF-16LE', utf16(`\ufeff${TEXT}`)],
    ['UTF-16BE', utf16(TEXT).swap16()],
    ['marked UTF-16BE', utf16(`\ufeff${TEXT}`).swap16()],
    ['Latin-1', Buffer.from(TEXT, 'latin1')],
    ['CRLF', utf8(TEXT.replaceAll('\n', '\r\n'))],
    ['CR', utf8(TEXT.replaceAll('\n', '\r'))],
  ])('%s', async (_, bytes) => {
    expect(await decode('a', bytes)).toEqual({ files: [{ name: 'a', text: TEXT }], diagnostics: [] });
  });

  test('windows-1252 has its own punctuation', async () => {
    expect((await decode('a', Uint8Array.of(0x80, 0x20, 0x96))).files[0].text).toBe('€ –');
  });

  test('warns where a stray byte garbles UTF-8', async () => {
    const { diagnostics } = await decode('a', Buffer.concat([utf8('x\nrég '), Uint8Array.of(0xff)]));
    expect(diagnostics).toMatchObject([{ severity: 'warning', line: 2, column: 2 }]);
  });

  test.each([
    ['image', PNG],
    ['PDF', utf8('%PDF-1.7\n')],
    ['spreadsheet', zipSync({ '[Content_Types].xml': utf8('<a/>') })],
    ['binary', new Uint8Array(64)],
    ['damaged', gzipSync(utf8(TEXT.repeat(9))).subarray(0, 24)],
  ])('refuses a file that is %s', async (kind, bytes) => {
    expect(await decode('a', bytes)).toMatchObject({
      files: [],
      diagnostics: [{ severity: 'error', message: expect.stringContaining(kind) }],
    });
  });
});

describe('archives', () => {
  test('a zip gives its text files by path, and warns of others', async () => {
    const zip = zipSync({
      'd/': new Uint8Array(),
      'd/a.pl.gz': gzipSync(utf8(TEXT)),
      'd/.hidden': utf8('x'),
      '__MACOSX/d/a': utf8('x'),
      'd/b.png': PNG,
    });
    expect(await decode('a.zip', zip)).toMatchObject({
      files: [{ name: 'd/a.pl', text: TEXT }],
      diagnostics: [{ severity: 'warning', file: 'd/b.png' }],
    });
  });

  test('unpacking stops at the limit', () => {
    const big = new Uint8Array(5000);
    expect(() => unpack({ name: 'a', bytes: gzipSync(big) }, 'gzip', { bytes: 4999 })).toThrow('512 MB');
    expect(() => unpack({ name: 'a', bytes: zipSync({ big }) }, 'zip', { bytes: 4999 })).toThrow('512 MB');
  });

  test('nesting is limited', async () => {
    const nested = [1, 2, 3, 4, 5].reduce((bytes) => gzipSync(bytes), utf8(TEXT));
    expect((await decode('a', nested)).diagnostics[0].message).toContain('nested');
  });

  test('a damaged archive gives files or a diagnostic', async () => {
    const archives = fc.constantFrom(
      gzipSync(utf8(TEXT), { mtime: 0 }),
      zipSync({ a: utf8(TEXT) }, { mtime: 1e12 }),
    );
    const property = fc.asyncProperty(archives, fc.nat(), fc.nat(255), async (archive, at, byte) => {
      const { files, diagnostics } = await decode('a', archive.with(at % archive.length, byte));
      return files.length + diagnostics.length > 0;
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
