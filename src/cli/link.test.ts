import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { Findings } from '../engine/link/study';
import { examplePath, kiln, kilnJson, scratchFiles } from '../testing/kiln-command';

const link = (...args) => kilnJson<Findings>('link', ...args);

test('gives the promised fields without a file', () => {
  expect(
    link('--element', 'dff', '--stages', 8, '--wire-ps', 110, '--ghz', 2.6, '--ber', 0.01),
  ).toMatchObject({
    ber: expect.closeTo(0.0581, 4),
    reliable: { minGhz: 0, maxGhz: expect.closeTo(2.505, 3) },
    peakGbps: expect.closeTo(2.49, 2),
  });
});

test('no reliable region is an answer', () => {
  const { status, stdout } = kiln('link', '--element', 'latch', '--ber', 1e-6, '--json');
  expect([status, JSON.parse(stdout).reliable]).toEqual([0, null]);
});

test('the best stage count beats its neighbours', () => {
  const best = link('--element', 'latch', '--length-mm', 10, '--ps-per-mm', 60).bestStages!.peak;
  const [fewer, peak, more] = [best - 1, best, best + 1].map(
    (stages) => link('--element', 'latch', '--stages', stages, '--wire-ps', 600 / stages).peakGbps,
  );
  expect(peak).toBeGreaterThan(Math.max(fewer, more));
});

test('samples stand for the options, in the unit of their heading', () => {
  const [file] = scratchFiles({ 'lab.csv': 'Run;Wire (ns)\n1;0,18\n2;0,2\n3;0,22\n' });
  const typed = link('--wire-ps', 200, '--wire-sigma-ps', 20, '--ghz', 2);
  expect(link(file, '--fit', 'gaussian', '--ghz', 2).ber / typed.ber).toBeCloseTo(1, 8);
});

test('a slow hump in the samples costs more bits than a Gaussian says', () => {
  const berWith = (fit) => link(examplePath('link/crosstalk.csv'), '--ghz', 2.35, '--fit', fit).ber;
  expect(berWith('shape')).toBeGreaterThan(1.5 * berWith('gaussian'));
});

test.each([
  [['--wire-sigma-ps', '-1'], '--wire-sigma-ps: error: Found -1; expected at least 0.'],
  [['--stages', '2.5'], '--stages: error: Found 2.5; expected a whole number.'],
  [scratchFiles({ 'a.csv': 'wire,prop\n100,90\n110,-3\n' }), 'a.csv:3:5: error: Expected zero or more'],
  [scratchFiles({ 'b.csv': 'wire (mm)\n1\n2\n' }), 'b.csv:1: error: Expected a unit of time'],
  [scratchFiles({ 'c.csv': 'wire\n100\n' }), 'c.csv:2:1: error: Expected at least 2 samples'],
])('names bad input at its place: %#', (args, message) => {
  expect(kiln('link', ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test('writes the curves as CSV and SVG', () => {
  const [csv, svg] = scratchFiles({ 'out.csv': '', 'out.svg': '' });
  const { curve } = link('--out', csv, '--out', svg);
  const rows = readFileSync(csv, 'utf8').trim().split('\n').slice(1);
  expect(rows.map((row) => Number(row.split(',')[3]))).toEqual(
    curve.latch.map((ber) => expect.closeTo(ber, 6)),
  );
  expect(readFileSync(svg, 'utf8')).toContain('Worst case');
  expect(readFileSync(svg, 'utf8')).not.toContain('NaN');
});
