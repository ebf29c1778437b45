import { readFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readBuses } from '../bus/read-buses';
import { decodeFiles } from '../decode';
import { formatDiagnostic, Report } from '../diagnostic';
import { readDesign } from '../floorplan/read-design';
import { warnOfOtherLists } from '../only-file';
import { readTasks } from '../temporal/read-tasks';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

async function open(name, bytes = fixture(name)) {
  const report = new Report();
  const files = await decodeFiles([{ name, bytes }], report);
  return { files, report, said: () => report.diagnostics.map(formatDiagnostic) };
}

function edited(name, change) {
  const parts = unzipSync(fixture(name));
  const path = 'xl/worksheets/sheet1.xml';
  return zipSync({ ...parts, [path]: strToU8(change(strFromU8(parts[path]))) });
}

test('each sheet with a table is a file, and the others are named', async () => {
  const { files, report, said } = await open('chip.xlsx');
  const { design, places } = readDesign(files, report);
  expect(design).toMatchObject({
    name: 'chip',
    blocks: [
      { name: 'sram, "big"', width: 1400.5, height: 1.234, rotatable: false },
      { name: 'alu', width: 30, height: 0.3 },
      { name: 'rom', soft: { area: 48 } },
    ],
  });
  expect(places.map(({ line }) => line)).toEqual([5, 7, 8]);
  expect(readBuses(files, design, report).buses).toEqual([{ name: 'data', width: 0.2, blocks: [1, 2] }]);
  expect(said()).toEqual([
    expect.stringMatching(/^chip.xlsx\[Notes\]: warning: .*left out/),
    expect.stringMatching(/^chip.xlsx\[Blocks v1.2\]:9:1: warning: .*"Total"/),
  ]);
});

test('a sheet for another bench is named', async () => {
  const { files, report, said } = await open('chip.xlsx');
  warnOfOtherLists(files, 'floorplan', report);
  expect(said().at(-1)).toMatch(/^chip.xlsx\[Buses\]: warning: .*the bus bench reads it/);
});

test('a workbook with inline strings opens inside a zip, beside its lock file', async () => {
  const zip = zipSync({ 'd/t.xlsx': fixture('inline.xlsx'), 'd/~$t.xlsx': new Uint8Array(165) });
  const { files, report, said } = await open('all.zip', zip);
  expect(readTasks(files, new Map(), report).graph).toMatchObject({
    tasks: [
      { name: 'a', w: 1, h: 2, duration: 3 },
      { name: 'b & c', w: 4, h: 5, duration: 0.5 },
    ],
    precedence: [{ from: 0, to: 1 }],
  });
  expect(said()).toEqual([]);
});

test('an error, a formula with no value and a date are refused at their rows', async () => {
  const { files, report, said } = await open('faults.xlsx');
  await report.attempt(() => readDesign(files, report));
  expect(said()).toEqual([
    expect.stringMatching(/^faults.xlsx\[Sheet\]:3:.*"#REF!"/),
    expect.stringMatching(/:4:.*"=1\+1 \(not computed\)"/),
    expect.stringMatching(/:5:.*"2020-01-05"/),
  ]);
});

test('a lone sheet with a wrong header is told what it lacks', async () => {
  const bytes = edited('inline.xlsx', (xml) => xml.replace('>name<', '>part<'));
  const { files, report, said } = await open('a.xlsx', bytes);
  await report.attempt(() => readDesign(files, report));
  expect(said()).toEqual([expect.stringMatching(/^a.xlsx\[Sheet1\]:1:1: .*lacks the column "name"/)]);
});

test.each([
  ['a.xlsx', edited('inline.xlsx', (xml) => xml.replace('r="E3"', 'r="XFD1048576"')), /reaches XFD1048576/],
  ['a.xlsx', edited('inline.xlsx', (xml) => xml.slice(0, -200)), /cannot be read/],
  ['a.xls', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /\.xls.*Save a table as \.xlsx or CSV/],
  ['a.ods', zipSync({ 'META-INF/manifest.xml': strToU8('<a/>') }), /\.ods.*Save a table as \.xlsx or CSV/],
])('%s, fault %#, is refused once', async (name, bytes, pattern) => {
  const { files, said } = await open(name, bytes);
  expect([files, said()]).toEqual([[], [expect.stringMatching(pattern)]]);
});
