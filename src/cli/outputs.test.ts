import {
  chmodSync,
  existsSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { kiln, kilnJson, scratchFiles } from '../testing/kiln-command';
import { replaceFile } from './replace-file';

const NAND = 'module top (input a, b, output y);\n  nand g (y, a, b);\nendmodule\n';
const SOFT = 'name,area,min aspect,max aspect\na,4,0.5,2\nb,9,0.5,2\n';
const QUICK = ['--moves', 100];
const read = (path: string) => readFileSync(path, 'utf8');

test('an input that --out replaces is kept, and the JSON and standard error say where', () => {
  const [design] = scratchFiles({ 'd.v': NAND });
  const { status, stdout, stderr } = kiln('timing', design, '--witness', '--out', design, '--json');
  expect([status, read(`${design}.~1~`)]).toEqual([0, NAND]);
  expect(read(design)).toContain('$finish');
  expect(stderr).toContain(`${design}.~1~`);
  expect(JSON.parse(stdout).warnings).toEqual([
    { file: design, line: null, message: expect.stringContaining(`${design}.~1~`) },
  ]);
});

test.each([
  ['a symbolic link', symlinkSync, 'b.csv.~1~'],
  ['a hard link', linkSync, 'other.csv.~1~'],
])('an input is known through %s', (_, link, backup) => {
  const [blocks] = scratchFiles({ 'b.csv': SOFT });
  const other = join(dirname(blocks), 'other.csv');
  link(blocks, other);
  expect(kiln('floorplan', blocks, ...QUICK, '--out', other).status).toBe(0);
  expect(read(join(dirname(blocks), backup))).toBe(SOFT);
  expect(read(other)).not.toBe(SOFT);
  expect(lstatSync(other).isSymbolicLink()).toBe(link === symlinkSync);
});

test('a companion and an archive are inputs too', () => {
  const [deck, part] = scratchFiles({
    'd.cir': 't\n.include p.csv\nv1 a 0 1\n.op\n',
    'p.csv': 'r1 a 0 1k\n',
  });
  kiln('simulate', deck, '--out', `${dirname(part)}/./p.csv`);
  expect(read(`${part}.~1~`)).toBe('r1 a 0 1k\n');

  const [packed] = scratchFiles({ 'b.csv': gzipSync(SOFT) });
  kiln('floorplan', packed, ...QUICK, '--out', packed);
  expect(readFileSync(`${packed}.~1~`)).toEqual(gzipSync(SOFT));
});

test('writing in place again and again keeps every original, and reads none of them', () => {
  const [blocks] = scratchFiles({ 'b.csv': SOFT });
  const folder = dirname(blocks);
  chmodSync(blocks, 0o640);
  const { mode } = statSync(blocks);
  const asShell = () => readdirSync(folder).map((name) => join(folder, name));
  for (const [run, given] of [() => [folder], () => [folder], () => [`${folder}/b*`], asShell].entries()) {
    const before = read(blocks);
    expect(kilnJson('floorplan', ...given(), ...QUICK, '--out', blocks).blocks).toHaveLength(2);
    expect(read(`${blocks}.~${run + 1}~`)).toBe(before);
  }
  expect([read(`${blocks}.~1~`), readdirSync(folder).length, statSync(blocks).mode]).toEqual([SOFT, 5, mode]);
});

test('a file that was not read is replaced without a copy', () => {
  const [blocks, out] = scratchFiles({ 'b.csv': SOFT, 'out.svg': 'old' });
  expect(kiln('floorplan', blocks, ...QUICK, '--out', out)).toMatchObject({ status: 0, stderr: '' });
  expect(readdirSync(dirname(out)).sort()).toEqual(['b.csv', 'out.svg']);
  expect(read(out)).toContain('<svg');
});

test.each([
  ['x.png', [], 'End its name in one of .json'],
  ['gone/x.csv', [], 'Its folder does not exist'],
  ['d.v/x.csv', [], 'Its folder does not exist'],
  ['folder.csv', [], 'It is a folder'],
  ['locked.csv', [], 'read-only'],
  [`${'long'.repeat(70)}.csv`, [], 'too long'],
  ['tb.v', [], 'needs a witness'],
  ['x.cir', ['--witness', '--unit-delay'], 'needs real delays'],
])('bad --out %# is refused before the run', (name, flags, cause) => {
  const [design, locked] = scratchFiles({ 'd.v': NAND, 'locked.csv': 'old' });
  const folder = dirname(design);
  mkdirSync(join(folder, 'folder.csv'));
  chmodSync(locked, 0o444);
  expect(
    kiln('timing', design, ...flags, '--out', join(folder, name), '--out', join(folder, 'good.csv')),
  ).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
  expect(readdirSync(folder).sort()).toEqual(['d.v', 'folder.csv', 'locked.csv']);
});

test('an output that fails after the run does not take the others with it', () => {
  const [design] = scratchFiles({
    'd.v': "module top (input a, output y);\n  assign y = 1'b0;\nendmodule\n",
  });
  const [deck, table] = [`${design}.cir`, `${design}.csv`];
  const { status, stdout } = kiln('timing', design, '--witness', '--out', deck, '--out', table, '--json');
  expect([status, existsSync(deck), existsSync(table)]).toEqual([2, false, true]);
  expect(JSON.parse(stdout).warnings).toContainEqual({
    file: deck,
    line: null,
    message: expect.stringContaining('cannot be written'),
  });
});

test('a write that fails half way leaves the old file and nothing else', async () => {
  const [path] = scratchFiles({ 'a.csv': 'old' });
  function* failing() {
    yield 'half';
    throw new Error('no space');
  }
  await expect(replaceFile(path, failing(), () => {})).rejects.toThrow('no space');
  expect([read(path), readdirSync(dirname(path))]).toEqual(['old', ['a.csv']]);
});
