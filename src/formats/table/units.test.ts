import { expect, test } from 'vitest';
import { Report } from '../diagnostic';
import { BLOCK_TABLE } from '../floorplan/block-columns';
import { readTable } from './read-table';
import { convertLength } from './units';

function read(text, beside) {
  const report = new Report();
  const { unit, rows } = readTable({ name: 'a.csv', text }, BLOCK_TABLE, report, beside);
  const warnings = report.diagnostics.map(({ message }) => message);
  return { unit, x: rows[0].number('x'), y: rows[0].number('y'), warnings };
}

test.each([
  ['name,x (mm),y (um)\na,0.2,70', undefined, { unit: 1e-3, x: 0.2, y: 0.07 }],
  ['name,x,y\na,1,2', undefined, { unit: undefined, x: 1, y: 2 }],
  ['name,x,y\na,1,2', {}, { unit: undefined, x: 1, y: 2 }],
  ['name,x (mm),y (mm)\na,0.2,1.005', { unit: 1e-6 }, { unit: 1e-6, x: 200, y: 1005 }],
  ['name,x (mm),y\na,0.2,0.1', { unit: 1e-6 }, { unit: 1e-6, x: 200, y: 100 }],
  ['name,x (mil),y (in)\na,3,0.1', { unit: 1e-6 }, { unit: 1e-6, x: 76.2, y: 2540 }],
  ['name,x,y\n,um,um\na,76.2,254', { unit: 254e-7 }, { unit: 254e-7, x: 3, y: 10 }],
])('reads %j beside %j', (text, beside, expected) => {
  expect(read(text, beside)).toEqual({ ...expected, warnings: [] });
});

test.each([
  ['name,x (mm),y (mm)\na,1,2', {}, /in mm, but the block list states no unit/],
  ['name,x,y\na,1,2', { unit: 1e-6 }, /"x" states no unit of length, and is taken to be in µm/],
  ['name,x (tracks),y (tracks)\na,1,2', { unit: 1e-6 }, /"x \(tracks\)" states no unit of length/],
])('warns of %j beside %j', (text, beside, pattern) => {
  expect(read(text, beside)).toMatchObject({ x: 1, y: 2, warnings: [expect.stringMatching(pattern)] });
});

test('a number is converted in decimal', () => {
  expect(convertLength(1.005, 1e-3, 1e-6)).toBe(1005);
  expect(convertLength(1.1, 1e-3, 1e-6, 2)).toBe(1_100_000);
  expect(convertLength(3000, 5e-10, 1e-6)).toBe(1.5);
});
