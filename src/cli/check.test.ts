import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { gzipSync, strToU8, zipSync } from 'fflate';
import { createTar } from 'nanotar';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { NTU_ANSWERS, NTU_PROBLEM } from '../testing/course-files';
import { examplePath, kiln, kilnJson, scratchFiles } from '../testing/kiln-command';

const problem = scratchFiles(NTU_PROBLEM);
const [good, boast, overlap, , broken] = scratchFiles(NTU_ANSWERS);
const PDF = Uint8Array.of(...strToU8('%PDF-1.7\n'), 0, 1, 2, 0, 255, 0);
const zipOf = (files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, body]) => [name, typeof body === 'string' ? strToU8(body) : body]),
    ),
  );

describe('one plan', () => {
  test('is measured as given, with its claims', () => {
    expect(kilnJson('check', ...problem, good)).toMatchObject({
      legal: true,
      hpwl: 11,
      width: 8,
      height: 5,
      moves: 0,
      warnings: [],
      blocks: [
        { name: 'alu', x: 0, y: 0, w: 5, h: 3 },
        { name: 'rom', x: 5, y: 0, w: 3, h: 4 },
        { name: 'fifo', x: 0, y: 3, w: 5, h: 2 },
      ],
      claims: expect.arrayContaining([
        expect.objectContaining({ figure: 'hpwl', claimed: 11, measured: 11, agrees: true }),
      ]),
    });
  });

  test('a false claim is shown, and leaves it legal', () => {
    const { status, stdout } = kiln('check', ...problem, boast);
    expect(stdout).toMatch(/Claimed wirelength +7, which DIFFERS from the measured 11\./);
    expect(status).toBe(0);
  });

  test('exits with 1 when it is not legal, and says why', () => {
    const { status, stderr } = kiln('check', ...problem, overlap);
    expect(stderr).toContain('alu and rom overlap.');
    expect(status).toBe(1);
  });

  test('an outline that nothing could fit is a verdict, and no error', () => {
    expect(kiln('check', ...problem, good, '--outline', '4x4').status).toBe(1);
  });

  test('exits with 2 when it is damaged or absent', () => {
    expect(kiln('check', ...problem, broken)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/broken\.rpt:7:7: error/),
    });
    expect(kiln('check', ...problem)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no placement to check'),
    });
  });

  test('a placement with rows goes to the macro bench’s checker', () => {
    const design = examplePath('macro/memories.*');
    const out = join(dirname(good), 'placed.def');
    const { hpwl, blocks } = kilnJson('macro', design, '--moves', 500, '--out', out);
    const checked = kilnJson('check', out, examplePath('macro/*.lef'), '--whitespace', 0.1);
    expect(checked).toMatchObject({ legal: true, blocks, claims: [] });
    expect(checked.hpwl).toBeCloseTo(hpwl, 3);
    expect(checked.warnings).toContainEqual({
      file: null,
      line: null,
      message: '--whitespace: It has no effect on a design with rows.',
    });
  });
});

describe('a class', () => {
  const EXPECTED = {
    'boast.rpt': [true, 11, 40, false],
    'broken.rpt': [false, null, null, true],
    'good.rpt': [true, 11, 40, false],
    'overlap.rpt': [false, 10, 35, false],
    'report.pdf': [false, null, null, true],
    'short.rpt': [false, 4.5, 32, false],
  };
  const rowsOf = ({ answers }) =>
    Object.fromEntries(
      answers.map(({ file, legal, hpwl, area, error }) => [
        basename(file),
        [legal, hpwl, area, error !== null],
      ]),
    );
  const handedIn = { ...NTU_ANSWERS, 'report.pdf': PDF };

  test('a folder gives a row for each file but the problem’s, whatever is wrong with it', () => {
    const paths = scratchFiles({ ...NTU_PROBLEM, ...handedIn });
    const { status, stdout } = kiln('check', paths[0], paths[1], '--answers', dirname(paths[0]), '--json');
    expect(rowsOf(JSON.parse(stdout))).toEqual(EXPECTED);
    expect(JSON.parse(stdout).answers[1].error).toMatch(/^Line 7: .*"zero"/);
    expect(status).toBe(0);
  });

  test('a zip gives the same rows', () => {
    expect(
      rowsOf(kilnJson('check', ...problem, '--answers', ...scratchFiles({ 'all.zip': zipOf(handedIn) }))),
    ).toEqual(EXPECTED);
  });

  test('answers of one name are told apart by their folders and zips, and the flag adds up', () => {
    const [outer] = scratchFiles({
      'all.zip': zipOf({
        's1.zip': zipOf({ 't.rpt': NTU_ANSWERS['good.rpt'] }),
        's2.zip': zipOf({ 't.rpt': NTU_ANSWERS['overlap.rpt'] }),
      }),
    });
    const late = join(dirname(outer), 'late');
    mkdirSync(join(late, 's3'), { recursive: true });
    writeFileSync(join(late, 's3', 't.rpt'), NTU_ANSWERS['good.rpt']);
    const { answers } = kilnJson('check', ...problem, '--answers', outer, '--answers', late);
    expect(Object.fromEntries(answers.map(({ file, legal }) => [file, legal]))).toEqual({
      's1.zip/t.rpt': true,
      's2.zip/t.rpt': false,
      [join(late, 's3', 't.rpt')]: true,
    });
  });

  test('what a shell makes of a wildcard after the flag is marked whole', () => {
    for (const words of [
      [...problem, '--answers', good, overlap, boast],
      ['--answers', good, overlap, boast, ...problem],
    ])
      expect(kilnJson('check', ...words).answers.map(({ legal }) => legal)).toEqual([true, true, false]);
    const { answers, warnings } = kilnJson('check', overlap, ...problem, '--answers', good);
    expect([answers.length, warnings]).toMatchObject([
      1,
      [{ file: overlap, message: expect.stringContaining('not marked') }],
    ]);
  });

  test('a tarball’s programs get no rows, unless a student handed in nothing else', () => {
    const tarOf = (files) =>
      gzipSync(createTar(Object.entries(files).map(([name, data]) => ({ name, data }))));
    const program = { 'src/main.cpp': 'int main() {}', Makefile: 'all:', 't.nets': NTU_PROBLEM['t.nets'] };
    const [zip] = scratchFiles({
      'all.zip': zipOf({
        's1.tar.gz': tarOf({ ...program, 't.rpt': NTU_ANSWERS['good.rpt'] }),
        's2.tgz': tarOf(program),
      }),
    });
    const { answers, warnings } = kilnJson('check', ...problem, '--answers', zip);
    expect(warnings).toMatchObject([{ message: expect.stringContaining('not marked: 5 files') }]);
    expect(answers).toMatchObject([
      { file: 's1.tar/t.rpt', legal: true },
      { file: 's2.tgz/Makefile', error: expect.stringContaining('no plan came with it') },
    ]);
  });

  test('marks written into the folder of answers are not marked the next time', () => {
    const folder = dirname(scratchFiles(NTU_ANSWERS)[0]);
    const count = () =>
      kilnJson('check', ...problem, '--answers', folder, '--out', join(folder, 'marks.csv')).answers.length;
    expect([count(), count()]).toEqual([5, 5]);
  });

  test('an answer that places only the macros is legal in part', () => {
    const def = (ram, gate) =>
      `DESIGN t ;\nUNITS DISTANCE MICRONS 1 ;\nDIEAREA ( 0 0 ) ( 20 8 ) ;\nROW r s 0 0 N DO 20 BY 1 STEP 1 0 ;\nCOMPONENTS 2 ;\n- m ram ${ram} ;\n- u gate ${gate} ;\nEND COMPONENTS\nEND DESIGN\n`;
    const lef =
      'SITE s\nSIZE 1 BY 2 ;\nEND s\nMACRO ram\nCLASS BLOCK ;\nSIZE 6 BY 6 ;\nEND ram\nMACRO gate\nCLASS CORE ;\nSIZE 2 BY 2 ;\nEND gate\n';
    const [first, second] = ['+ PLACED ( 0 0 ) N', '+ PLACED ( 9 0 ) N'];
    const design = scratchFiles({ 't.def': def('', ''), 't.lef': lef });
    const answers = scratchFiles({ 'bare.def': def(first, ''), 'whole.def': def(first, second) });
    const { stdout } = kiln('check', ...design, '--answers', dirname(answers[0]));
    expect(stdout).toMatch(/bare\.def +legal in part .*leave out 1 unplaced cell/);
    expect(stdout).toContain('Legal: 1. Legal in part: 1. Not legal: 0.');
  });

  test('any number of unreadable answers are rows', () => {
    const many = Object.fromEntries(Array.from({ length: 130 }, (_, at) => [`${at}.pdf`, PDF]));
    expect(kilnJson('check', ...problem, '--answers', dirname(scratchFiles(many)[0])).answers).toHaveLength(
      130,
    );
  });

  test('is written as CSV, in which a student’s file name is no formula', () => {
    const [zip] = scratchFiles({
      'all.zip': zipOf({ '=cmd.rpt': NTU_ANSWERS['boast.rpt'], 'z.rpt': NTU_ANSWERS['overlap.rpt'] }),
    });
    const out = join(dirname(zip), 'marks.csv');
    expect(kiln('check', ...problem, '--answers', zip, '--out', out).stdout).toContain(
      'Legal: 1. Not legal: 1.',
    );
    expect(Papa.parse(readFileSync(out, 'utf8').trim(), { header: true }).data).toMatchObject([
      { file: "'=cmd.rpt", verdict: 'legal', hpwl: '11', claims: 'differ', 'hpwl claimed': '7', faults: '0' },
      {
        file: 'z.rpt',
        verdict: 'not legal',
        faults: '2',
        remarks: expect.stringContaining('alu and rom overlap.'),
      },
    ]);
  });

  test('a path that does not exist is an error, and no row', () => {
    expect(kiln('check', ...problem, '--answers', good, '--answers', `${good}.absent`).status).toBe(2);
  });
});
