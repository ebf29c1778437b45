import { expect, test } from 'vitest';
import { BUS_TABLE } from '../bus/formats';
import { Report } from '../diagnostic';
import { BLOCK_TABLE } from '../floorplan/block-columns';
import { readSamples } from '../link/read-samples';
import { TASK_TABLE } from '../temporal/formats';
import { readTable } from './read-table';

function read(rows, spec = BLOCK_TABLE) {
  const report = new Report();
  const table = readTable({ name: 'a.csv', text: rows.replaceAll(' / ', '\n') }, spec, report);
  return {
    kept: table.rows.map((row) => row.cell('name').text).join(' '),
    warnings: report.diagnostics.map(({ message }) => message).filter((text) => !text.includes('column')),
  };
}

test.each([
  ['name,area / a,5000 / b,1000 / Subtotal,6000 / c,900 / Total area,6900', '"Subtotal" and "Total area"'],
  [
    'name,area / a,50 / b,10 / CPU total,60 / c,9 / IO Total,9 / Grand total,69',
    '"CPU total", "IO Total" and "Grand total"',
  ],
  ['name,area / a,7 / b,50 / c,10 / Total (cpu),60', '"Total (cpu)"'],
  ['name,area / Total,69 / a,50 / b,10 / c,9', '"Total"'],
  ['name,area / a,9 / Total CPU,60 / b,50 / c,10', '"Total CPU"'],
  ['name,area / a,50 / b,10 / c,9 / Sum,69 / Average,23', '"Sum" and "Average"'],
  ['name,area / a,50 / b,10 / cpu_total,60 / c,9', '"cpu_total"'],
  ['name,area / a,33.33 / b,33.33 / c,33.33 / TOTAL:,100', '"TOTAL:"'],
  ['name,area / a,50 / b,10 / c,9 / Sub-total,12', '"Sub-total"'],
  ['name,area / a,50 / b,10 / c,9 / Total with margin,80', '"Total with margin"'],
  ['name,area / a,50 / b,10 / c,9 / ,69', '"(no name)"'],
  ['name;area / a;0,5 / b;1,25 / c;2 / Summe;3,75', '"Summe"'],
  ['name,w,h / a,1,2 / b,3,4 / c,5,6 / Total,9,12', '"Total"'],
  ['name,w,h / a,1,2 / b,3,4 / c,5,6 / Total,,', '"Total"'],
  ['name,w,h,area / a,1,2, / b,3,4, / c,5,6, / Sum,,,44', '"Sum"'],
  ['group,name,area / cpu,a,5 / cpu,b,6 / cpu Total,,11 / io,c,1', '"cpu Total"'],
])('leaves the totals out of %j', (rows, named) => {
  expect(read(rows)).toEqual({
    kept: 'a b c',
    warnings: [`Rows that sum up others are left out: ${named}.`],
  });
});

test.each([
  ['name,area / a,50 / b,10 / sum,20', 'a b sum'],
  ['name,w,h / a,4,4 / sum,4,4', 'a sum'],
  ['name,w,h / a,1,2 / b,3,9 / sum,4,4', 'a b sum'],
  ['name,area / a,50 / b,10 / checksum,60 / sum_tree,120 / totalizer,240', 'a b checksum sum_tree totalizer'],
  ['name,area / a,50 / b,10 / total_ctrl,70 / mean,5', 'a b total_ctrl mean'],
  ['name,area,x,y / a,1,0,0 / b,1,1,0 / sum,2,2,0', 'a b sum'],
])('keeps the blocks of %j', (rows, kept) => {
  expect(read(rows)).toEqual({ kept, warnings: [] });
});

test.each([
  ['name,area / a,50 / b,10 / total_ctrl,60', 'total_ctrl'],
  ['name,area / a,50 / b,10 / Total,55', 'Total'],
  ['name,area / a,50 / b,10 / Sum,75', 'Sum'],
])('keeps the doubtful row of %j, and says so', (rows, name) => {
  expect(read(rows)).toEqual({ kept: `a b ${name}`, warnings: [`"${name}" is read like the other rows.`] });
});

test('tasks and buses have totals too, but one with relations is real', () => {
  const tasks = 'name,w,h,duration,after / a,1,1,1, / b,1,1,1, / sum,2,2,2,a b / Total,,,4,';
  expect(read(tasks, TASK_TABLE).kept).toBe('a b sum');
  expect(read('name,width,blocks / d,8,a b / sum,8,a c / Total,16,', BUS_TABLE).kept).toBe('d sum');
});

test('statistics under samples are no samples', () => {
  const text = 'trial,wire_ns\n1,0.11\n2,0.13\nMean,0.12\nStd dev,0.014\n';
  expect(readSamples([{ name: 'a.csv', text }], new Report())).toEqual({ wire: [110, 130] });
});
