import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { examplePath, kiln, kilnJson, scratchFiles } from '../testing/kiln-command';

const example = (...names) => names.map((name) => examplePath(`throughput/${name}`));
const LOOP = example('loop.csv', 'loop-channels.csv');
const ESTIMATE = example('estimate.csv', 'estimate.dot');
const NETLIST = ['csv', 'nets', 'pl'].map((extension) => examplePath(`floorplan/thirty.${extension}`));

test('three squares in a loop need one element, and lose a quarter', () => {
  const result = kilnJson('throughput', ...LOOP, '--wclk', 50, '--moves', 5000);
  expect(result).toMatchObject({ legal: true, throughput: 0.75, wclk: 50, deadSpace: 0, hpwl: 0 });
  expect(result.criticalCycle.toSorted()).toEqual(['execute', 'fetch', 'write']);
});

test('k divides the side of the blocks’ area, and no cycle means full speed', () => {
  const files = [
    LOOP[0],
    ...scratchFiles({ 'open.dot': 'digraph { fetch -> execute -> write; fetch -> write }' }),
  ];
  expect(kilnJson('throughput', ...files, '--k', 16, '--moves', 100)).toMatchObject({
    wclk: 5,
    throughput: 1,
    criticalCycle: [],
  });
});

test('a graph with millions of cycles runs', () => {
  const { legal, throughput } = kilnJson('throughput', ...example('mesh.csv', 'mesh.dot'), '--moves', 5000);
  expect([legal, throughput > 0 && throughput < 1]).toEqual([true, true]);
});

test('the early flow tells a slow architecture from a slow plan', () => {
  const summary = (k, target) =>
    kiln('throughput', ...ESTIMATE, '--k', k, '--target', target, '--moves', 20_000).stdout;
  expect(summary(3, 0.6)).toMatch(/0.6, missed[^]*No floorplan can meet it.*divider.*only 0.5/);
  expect(summary(30, 0.45)).toMatch(/0.45, missed[^]*limits this plan/);
  expect(summary(1, 0.45)).toContain('0.45, met');
});

test('derived channels follow their own seed, and can be exported and read again', () => {
  const [dot, json] = scratchFiles({ 'out.dot': '', 'out.json': '' });
  const ends = (...args) =>
    kilnJson('throughput', ...NETLIST, '--moves', 100, ...args).channels.map(({ from, to }) => [from, to]);
  const first = ends('--out', dot, '--out', json);
  expect(readFileSync(dot, 'utf8')).toContain('->');
  expect(ends('--seed', 2)).toEqual(first);
  expect(ends('--channel-seed', 2)).not.toEqual(first);
  expect(ends('--channel-seed', 2, dot)).toEqual(first);
  expect(kilnJson('floorplan', ...NETLIST, json, '--start', 'given', '--moves', 0).legal).toBe(true);
});

test.each([
  [['--k', 4, '--wclk', 50], 'cannot be set together'],
  [['--wclk', 0.001], 'Give it in the units of the blocks'],
  [['--method', 'best'], '--method'],
  [example('mesh.dot'), 'Expected one list of channels'],
])('%j is refused', (args, message) => {
  expect(kiln('throughput', ...LOOP, ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test('a faster divider meets the target, as the lesson says', () => {
  const [mended] = scratchFiles({
    'mended.dot': readFileSync(ESTIMATE[1], 'utf8').replace('latency=5', 'latency=2'),
  });
  expect(
    kilnJson('throughput', ESTIMATE[0], mended, '--k', 2, '--target', 0.6, '--moves', 100_000).target.met,
  ).toBe(true);
});
