import { expect, test } from 'vitest';
import type { Waves } from '../../../engine/circuit/waves';
import { decodeFile } from '../../decode';
import { Report } from '../../diagnostic';
import { readRaw, writeRaw } from './raw';
import { writeWavesCsv } from './write-csv';

const of = (...values) => Float64Array.from(values);
const WAVES: Waves[] = [
  { type: 'op', sweepName: '', sweep: of(0), signals: { 'v(a)': of(1 / 3), 'i(v1)': of(-1e-30) } },
  { type: 'dc', sweepName: 'v1', sweep: of(-1, 1), signals: { 'v(a,b)': of(2, 3) } },
  { type: 'ac', sweepName: 'frequency', sweep: of(1, 10), signals: { 'v(a)': of(1, 2, 3, 4) } },
  { type: 'tran', sweepName: 'time', sweep: of(0, 1e-9), signals: { 'v(x1.a)': of(5, 6) } },
];
const read = (text, report = new Report()) => readRaw({ name: 'a.raw', text }, report);

test('raw files keep every digit', () => {
  expect(read(writeRaw('two\nlines', WAVES))).toEqual(WAVES);
});

test('a cut file keeps its whole points, and a damaged one names the place', () => {
  const text = writeRaw('t', WAVES.slice(3));
  const report = new Report();
  expect(read(text.replace('\t6', ''), report)[0].sweep).toEqual(of(0));
  expect(report.diagnostics[0].message).toMatch(/declares 2 points and has 1/);
  expect(() => read(text.replace('\t6', '\tsix'), report)).toThrow(/"six"/);
  expect(report.diagnostics[1]).toMatchObject({ line: 15, column: 2 });
});

test("LTspice's binary file has a UTF-16 header and single precision", () => {
  const header = `Title: t\nPlotname: Transient Analysis\nFlags: real forward\nNo. Variables: 2\nNo. Points: 1
Command: Linear Technology Corporation LTspice XVII\nVariables:\n\t0\ttime\ttime\n\t1\tV(Out)\tvoltage\nBinary:\n`;
  const bytes = Buffer.concat([
    Buffer.from(header, 'utf16le'),
    Buffer.from(of(-2).buffer),
    Buffer.from(Float32Array.of(0.5).buffer),
  ]);
  const { text } = decodeFile({ name: 'a.raw', bytes }, new Report());
  expect(read(text)).toMatchObject([{ sweep: of(2), signals: { 'v(out)': of(0.5) } }]);
});

test('CSV has a table per analysis', () => {
  const nested = { ...WAVES[1], outer: { name: 'v2', values: [7, 8] } };
  expect(writeWavesCsv([nested, WAVES[2]])).toBe(
    'v1,v2,"v(a,b)"\n-1,7,2\n1,8,3\n\nfrequency,real(v(a)),imag(v(a))\n1,1,2\n10,3,4\n',
  );
});
