import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { examplePath, kiln, kilnJson, scratchFiles } from '../testing/kiln-command';

const DIVIDER = 'divider\n.param a=1k b=1k\nv1 in 0 1\nr1 in out {a}\nr2 out 0 {b}\n.op\n.end\n';
const NAND = 'module top (input a, b, output y);\n  nand g (y, a, b);\nendmodule\n';
const SIX = examplePath('floorplan/six.csv');

test.each([
  ['floorplan', SIX, '--moves', 100],
  ['array', SIX, '--moves', 100],
  ['link'],
  ['simulate', examplePath('circuit/rc.cir')],
  ['timing', ...scratchFiles({ 'd.v': NAND })],
])('%s has a list of warnings when there is none', (...args) => {
  expect(kilnJson(...args).warnings).toEqual([]);
});

test('warnings of decoding, flags and reading are in the JSON, printed or written', () => {
  const text = Buffer.from(DIVIDER.replace('.op', '.frobnicate\n* \xc2\xb5 \xff\n.op'), 'latin1');
  const [deck] = scratchFiles({ 'd.cir': text });
  const { stdout, stderr } = kiln(
    'simulate',
    deck,
    '--temp',
    1,
    '--temp',
    2,
    '--json',
    '--out',
    `${deck}.json`,
  );
  const { warnings } = JSON.parse(stdout);
  expect(warnings).toEqual([
    { file: null, line: null, message: '--temp: It is given as 1, then 2. Only the last counts.' },
    { file: deck, line: 7, message: expect.stringMatching(/not valid UTF-8.*Save it as UTF-8/) },
    { file: deck, line: 6, message: expect.stringContaining('.frobnicate') },
  ]);
  expect(stderr.match(/warning:/g)).toHaveLength(3);
  expect(JSON.parse(readFileSync(`${deck}.json`, 'utf8')).warnings).toEqual(warnings);
});

test('what a run has to say of its result is a warning too', () => {
  const sdc = 'create_clock -name c -period 1\nset_max_time_borrow 1 [get_clocks c]\n';
  const files = scratchFiles({ 'd.v': NAND, 'd.sdc': sdc });
  expect(kilnJson('timing', ...files).warnings).toEqual([
    { file: files[1], line: 2, message: expect.stringContaining('set_max_time_borrow') },
  ]);
});

test('repeated lists add up', () => {
  const [deck] = scratchFiles({ 'd.cir': DIVIDER });
  const flags = ['--param', 'a=3k', '--param', 'b=3k', '--probe', 'v(in,out)', '--probe', 'i(r1)'];
  const { analyses, warnings } = kilnJson('simulate', deck, ...flags);
  expect(analyses[0].signals).toEqual({
    'v(in,out)': [expect.closeTo(0.5, 8)],
    'i(r1)': [expect.closeTo(1 / 6000, 10)],
  });
  expect(warnings).toEqual([]);

  const [graph] = scratchFiles({ 'g.dot': 'digraph { m [label=mul]; s [label=add]; m -> s }' });
  const sizes = ['--operations', 'mul=3x3x5', '--operations', 'add=2x2x7'];
  expect(kilnJson('temporal', graph, ...sizes, '--moves', 100).time).toBe(5 + 7);
});

test('of two values for one thing the last holds, with a warning if they differ', () => {
  const [deck] = scratchFiles({ 'd.cir': DIVIDER });
  const { analyses, warnings } = kilnJson('simulate', deck, '--param', 'a=9k', '--param', 'A=3k');
  expect(analyses[0].signals['v(out)'][0]).toBeCloseTo(0.25, 8);
  expect(warnings).toMatchObject([
    { message: expect.stringMatching(/^--param: "a" is given as 9k, then 3k/) },
  ]);

  const plan = kilnJson('floorplan', SIX, '--moves', 100, '--moves', '1e2', '--seed', 4, '--seed', 5);
  expect(plan).toMatchObject({ seed: 5, warnings: [{ message: expect.stringMatching(/^--seed/) }] });
});
