import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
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
