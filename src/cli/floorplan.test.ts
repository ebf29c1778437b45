import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import type { FloorplanResult } from '../jobs/floorplan/spec';
import { examplePath, KILN, kiln, kilnJson, scratchFiles } from '../testing/kiln-command';

const BLOCKS =
  'a hardrectilinear 4 (0,0) (0,2) (4,2) (4,0)\nb hardrectilinear 4 (0,0) (0,2) (2,2) (2,0)\np terminal\n';
const NETS = 'NumNets : 2\nNetDegree : 2\na B\nb B\nNetDegree : 2\nb B\np B\n';
const THIRTY = ['csv', 'nets', 'pl'].map((extension) => examplePath(`floorplan/thirty.${extension}`));
const floorplan = (...args) => kilnJson<FloorplanResult>('floorplan', ...args);

test('an .aux finds its gzipped companions, and the JSON has the promised fields', () => {
  const [aux] = scratchFiles({
    'd.aux': 'Floorplan : d.blocks d.nets d.pl',
    'd.blocks': BLOCKS,
    'd.nets.gz': gzipSync(NETS),
    'd.pl': 'UCLA pl 1.0\np 6 1\n',
  });
  // Only two plans fit, and b next to the pad is the shorter: 3 between the blocks and 1 to the pad.
  expect(floorplan(aux, '--outline', '6x2', '--moves', 2000)).toMatchObject({
    legal: true,
    width: 6,
    height: 2,
    deadSpace: 0,
    hpwl: 4,
    moves: 2000,
    seconds: expect.any(Number),
    blocks: [
      { name: 'a', x: 0, y: 0, w: 4, h: 2 },
      { name: 'b', x: 4, y: 0, w: 2, h: 2 },
    ],
  });
});

test('with no legal plan the status is 1, and the best attempt is printed', () => {
  const [list] = scratchFiles({ 'two.csv': 'name,width,height\na,2,2\nb,2,2\n' });
  const { status, stdout } = kiln('floorplan', list, '--outline', '3x3', '--moves', 500, '--json');
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({ legal: false, blocks: { length: 2 } });
});

test.each([
  [['--seed', 'x'], '--seed: error: Found "x"; expected a number.'],
  [['--schedule', 'slow'], 'expected one of tuned'],
  [['--whitespace', '-1'], 'expected at least 0'],
  [['--outline', '5'], 'such as 800x600'],
  [['--moves', '5', '--seconds', '1'], 'cannot be set together'],
  [['--outline', '10x10'], 'holds only 100'],
  [['--schedule', 'formula', '--formula', 'T0 +'], '--formula: error'],
  [['--start', 'given'], 'has no place'],
  [['--out', 'plan.doc'], 'cannot be written'],
  [['--bogus'], 'unknown option'],
  [['missing.nets'], 'missing.nets: error: There is no such file.'],
])('%j is refused with status 2', (flags, message) => {
  const run = kiln('floorplan', examplePath('floorplan/six.csv'), '--json', ...flags);
  expect(run).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('bad input is named by file, line and column', () => {
  const [list] = scratchFiles({ 'bad.csv': 'name,width,height\na,2,-2\n' });
  expect(kiln('floorplan', list)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('bad.csv:2:5: error'),
  });
});

test('more chains never do worse, and their moves add up', () => {
  const flags = [...THIRTY, '--whitespace', 0.2, '--moves', 30_000];
  const [one, three] = [floorplan(...flags), floorplan(...flags, '--workers', 3)];
  expect(three).toMatchObject({ legal: true, moves: 90_000, chains: 3 });
  expect(three.hpwl).toBeLessThanOrEqual(one.hpwl);
  expect(floorplan(...flags, '--seed', three.seed).blocks).toEqual(three.blocks);
});

test('a written plan is checked again without a search', () => {
  const [out] = scratchFiles({ 'plan.json': '' });
  const first = floorplan(...THIRTY, '--moves', 2000, '--no-rotate', '--out', out);
  expect(JSON.parse(readFileSync(out, 'utf8'))).toEqual(first);
  expect(first.blocks.every(({ orientation }) => orientation === 'N')).toBe(true);
  expect(floorplan(...THIRTY, out, '--start', 'given', '--moves', 0)).toMatchObject({
    hpwl: first.hpwl,
    blocks: first.blocks,
  });
});

test('kiln alone serves the page, and only its own files', async () => {
  const server = spawn(process.execPath, [KILN, '--port', '0']);
  try {
    const [address] = /http:\/\/127\.0\.0\.1:\d+/.exec(String(await once(server.stdout, 'data')))!;
    expect(await (await fetch(address)).text()).toContain('<title>Kiln</title>');
    expect((await fetch(`${address}/..%2fcli/kiln.js`)).status).toBe(404);
  } finally {
    server.kill();
  }
});
