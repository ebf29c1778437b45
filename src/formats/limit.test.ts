import { expect, test } from 'vitest';
import { Report } from './diagnostic';
import { readDesign } from './floorplan/read-design';
import { readDocument } from './pipeline/read-document';
import { readTasks } from './temporal/read-tasks';

const tasks = (files, report) => readTasks(files, new Map(), report);

async function messages(read, texts) {
  const report = new Report();
  const files = Object.entries(texts).map(([name, text]) => ({ name, text }));
  await report.attempt(() => read(files, report));
  return report.diagnostics.map(({ message }) => message);
}

// Every entry is at fault, so a reader that got as far as parsing them would say something else.
test.each([
  ['a.csv', 'name,w,h\n', 'a,0,0\n', readDesign, '100000 blocks, and the limit is 10000'],
  ['a.blocks', '', 'a hardrectilinear 4\n', readDesign, '100000 blocks'],
  ['a.block', 'NumBlocks: 1\n', 'a 0 0\n', readDesign, '100000 blocks'],
  ['a.flp', '', 'a\t0\t0\t0\t0\n', readDesign, '100000 blocks'],
  ['a.json', '{"blocks": [', '{"w": 0},', readDesign, '100000 blocks'],
  ['a.csv', 'name,w,h,duration\n', 'a,0,0,0\n', tasks, '50000 tasks, and the limit is 5000'],
  ['a.json', '{"tasks": [', '{"duration": 0},', tasks, '50000 tasks'],
  ['a.tgff', '@TASK_GRAPH 0 {\n', 'TASK a\n', tasks, '50000 tasks'],
  ['a.json', '{"paths": [], "edges": [', '{"kind": 0},', readDocument, '20000 edges, and the limit is 2000'],
])('%s that starts %j is refused unread', async (name, head, entry, read, expected) => {
  const text = head + entry.repeat(200_000);
  expect(await messages(read, { [name]: text })).toEqual([expect.stringContaining(expected)]);
});

test('empty rows and remarks do not count', async () => {
  const text = `name,w,h\na,1,2\n${',,\n# remark\n'.repeat(110_000)}`;
  expect(await messages(readDesign, { 'a.csv': text })).toEqual([]);
});
