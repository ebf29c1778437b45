import { expect, test } from 'vitest';
import { Report } from '../diagnostic';
import { parseOperationSizes } from './operations';
import { readTasks } from './read-tasks';
import { writeScheduleCsv, writeTaskJson } from './writers';

async function read(name, text, operations = '') {
  const report = new Report();
  const input = await report.attempt(() =>
    readTasks([{ name, text }], parseOperationSizes(operations)!, report),
  );
  return { ...input, diagnostics: report.diagnostics };
}

const SAME = {
  'a.json':
    '{"tasks": [{"name": "m", "w": 16, "h": 16, "duration": 2}, {"name": "s 1", "w": 3, "h": 1, "duration": 1.5}], "precedence": [["m", "s 1"]]}',
  'a.csv': 'My tasks\nTask;Duration (cycles);W;H;After\nm;2;16;16;\ns 1;1,5;3;1;m\n',
  'a.dot':
    '/* flow */ digraph { node [label=MUL]; m; subgraph { "s 1" [label=add, duration=1.5] } m -> "s 1" }',
};
const outline = (graph) => [
  graph.tasks.map(({ name, w, h, duration }) => [name, w, h, duration]),
  graph.precedence.map(({ from, to }) => [from, to]),
];
const EXPECTED = [
  [
    ['m', 16, 16, 2],
    ['s 1', 3, 1, 1.5],
  ],
  [[0, 1]],
];

test.each(Object.entries(SAME))(
  '%s is read, with and without its name, and written back',
  async (name, text) => {
    const { graph, diagnostics } = await read(name, text, 'add=3x1x1');
    expect(diagnostics).toEqual([]);
    expect(outline(graph)).toEqual(EXPECTED);
    expect(outline((await read('a', text, '*=3x1x1,mul=16x16x2')).graph)).toEqual(EXPECTED);
    expect((await read('a.json', writeTaskJson(graph!))).graph).toEqual(graph);
    const placed = graph!.tasks.map((task) => ({ ...task, x: 0, y: 0, t: 0 }));
    expect(outline((await read('a.csv', writeScheduleCsv(graph!, placed))).graph)).toEqual(EXPECTED);
  },
);

test.each([
  ['a.dot', 'digraph {\n a -> b -> c\n c -> b }', /^[23]:.*(b → c → b|c → b → c)/],
  ['a.dot', 'digraph {\n a -> ; }', /^2:.*not valid DOT/],
  ['a.dot', `digraph ${'{'.repeat(50_000)}`, /nest too deeply/],
  ['a.dot', 'graph { a -- b }', /^1:.*directed/],
  ['a.dot', 'digraph {\n\n a [w=-2] }', /^3:.*above zero/],
  ['a.csv', 'name,w,h,duration,after\nfirst,1,1,1,\nb,1,1,1,frist', /^3:.*no task named "frist".*"first"/],
  ['a.csv', 'name,w,h,duration\na,1,1,1\na,1,1,1', /^3:.*two tasks/],
  ['a.json', '{"tasks": [\n{"name": "a", "w": 1, "h": 1, "duration": 0}]}', /^2:.*more than 0/],
  ['a.json', '{"tasks": []}', /0 tasks/],
])('fault %# is named at its line', async (name, text, expected) => {
  const { diagnostics } = await read(name, text);
  const { line, message, fix } = diagnostics.find(({ severity }) => severity === 'error');
  expect(`${line}: ${message} ${fix}`).toMatch(expected);
});
