/** The build lists packages from its module graph. This finds them another way: in the text of the sources. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';

const ROOT = resolve(import.meta.dirname, '../..');
const read = (...path) => readFileSync(join(ROOT, ...path), 'utf8');
const filesIn = (folder) =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' }).map((path) => join(folder, path));

const PERMISSIVE = ['MIT', 'ISC', 'BSD-2-Clause', 'BSD-3-Clause', 'Apache-2.0', 'BlueOak-1.0.0', 'OFL-1.1'];
const SPECIFIER = /(?:^import (?!type )[^;]*?|\bimport\(|url\()'((?:@[\w.-]+\/)?\w[\w.-]*)(?:[/?][^']*)?'/gm;

function importedUnder(folders) {
  const sources = folders
    .flatMap(filesIn)
    .filter((path) => /\.(tsx?|css)$/.test(path) && !/\.test\.|[\\/]test-/.test(path));
  return [
    ...new Set(sources.flatMap((path) => Array.from(read(path).matchAll(SPECIFIER), ([, name]) => name))),
  ];
}

const SHARED = ['src/engine', 'src/formats', 'src/jobs'];

describe.each([
  [
    'page',
    [...SHARED, 'src/drawing', 'src/views', 'src/app', 'src/benches', 'workers'],
    [],
    ['@dagrejs/graphlib', 'workbox-core', 'workbox-routing', 'scheduler'],
  ],
  // The bridge to the page's workers is of no use on the command line, nor are lessons.
  ['cli', [...SHARED, 'src/cli', 'src/library'], ['comlink', 'yaml', 'marked'], ['typed-function', 'mrmime']],
])('dist/%s/licences.md', (build, folders, unused, within) => {
  const sections = read('dist', build, 'licences.md')
    .split(/^## /m)
    .slice(1)
    .map((text) => ({ name: text.split(' ')[0], licence: /\((.*)\)/.exec(text)[1], text }));
  const names = sections.map(({ name }) => name);

  test('lists every package that the sources import, and those that come within them', () => {
    const imported = importedUnder(folders).filter((name) => !unused.includes(name));
    expect(imported).toEqual(expect.arrayContaining(['highs', 'cadical-wasm', 'fflate', 'fft.js']));
    expect([...imported, ...within].filter((name) => !names.includes(name))).toEqual([]);
  });

  test('gives the text of each licence, and all are permissive', () => {
    const wanting = sections.filter(
      ({ licence, text }) => !PERMISSIVE.includes(licence) || !/copyright/i.test(text) || text.length < 500,
    );
    expect(wanting.map(({ name }) => name)).toEqual([]);
  });

  test('names the owner of each font and WebAssembly file', () => {
    const binaries = filesIn(join('dist', build)).flatMap(
      (path) => /([a-z]+)[^\\/]*\.(?:wasm|woff2?)$/.exec(basename(path).toLowerCase())?.[1] ?? [],
    );
    expect(binaries.length).toBeGreaterThan(1);
    expect(binaries.filter((stem) => !names.some((name) => name.split('/').at(-1).startsWith(stem)))).toEqual(
      [],
    );
  });
});
