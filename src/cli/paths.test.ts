import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';
import { Report } from '../formats/diagnostic';
import { examplePath, kiln, kilnJson, scratchFiles } from '../testing/kiln-command';
import { expandPaths } from './paths';

const ROOT = dirname(scratchFiles({ 'a1.csv': '' })[0]);
for (const name of [
  'a[1].csv',
  'a2.csv',
  '.a3.csv',
  'b (1).pl',
  'lab [2]/c.csv',
  'lab [2]/ann/d.csv',
  'x+y/e.csv',
]) {
  mkdirSync(dirname(join(ROOT, name)), { recursive: true });
  writeFileSync(join(ROOT, name), '');
}
symlinkSync(ROOT, join(ROOT, 'x+y/up'), 'junction');

async function expanded(typed: string, deep = false) {
  const paths = await expandPaths([`${ROOT}/${typed}`], new Report(), deep);
  return paths.map((path) => relative(ROOT, path).replaceAll(sep, '/'));
}

test.each([
  ['a*.csv', ['a1.csv', 'a2.csv', 'a[1].csv']],
  ['a?.csv', ['a1.csv', 'a2.csv']],
  ['a[2-9].csv', ['a2.csv']],
  ['a[!2].csv', ['a1.csv']],
  ['a[1].csv', ['a[1].csv']],
  ['{a1,a2}.csv', ['a1.csv', 'a2.csv']],
  ['* (1).*', ['b (1).pl']],
  ['lab [2]/*.csv', ['lab [2]/c.csv']],
  ['lab [2]\\ann\\*.csv', ['lab [2]/ann/d.csv']],
  ['lab*\\*\\d.csv', ['lab [2]/ann/d.csv']],
  ['lab [2]/**/*.csv', ['lab [2]/ann/d.csv', 'lab [2]/c.csv']],
  ['lab [2]/../x+*/e.csv', ['x+y/e.csv']],
  ['lab*', ['lab [2]/c.csv']],
])('%s', async (typed, files) => {
  expect(await expanded(typed)).toEqual(files);
});

test('a deep listing has each visible file once, though a link leads in a circle', async () => {
  expect(await expanded('', true)).toEqual([
    'a1.csv',
    'a2.csv',
    'a[1].csv',
    'b (1).pl',
    'lab [2]/ann/d.csv',
    'lab [2]/c.csv',
    'x+y/e.csv',
  ]);
});

test('a command takes a wildcard, and names one that matches nothing', () => {
  const named = ['csv', 'nets', 'pl'].map((ending) => examplePath(`floorplan/soc.${ending}`));
  const plan = (...files: string[]) => kilnJson('floorplan', ...files, '--moves', 200).blocks;
  expect(plan(examplePath('floorplan/soc.*'))).toEqual(plan(...named));
  expect(kiln('floorplan', `${ROOT}/gone/*.yal`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/\*\.yal: error: .*nothing matches/),
  });
});
