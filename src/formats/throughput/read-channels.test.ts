import { expect, test } from 'vitest';
import { designOf, hard } from '../../engine/floorplan/test-designs';
import { formatDiagnostic, Report } from '../diagnostic';
import { readChannels } from './read-channels';
import { writeChannelDot, writeChannelJson } from './write-channels';

const design = designOf(['alu', 'rf', 'l2 "west"'].map((name) => hard(name, 1, 1)));
const GRAPH = {
  channels: [
    { from: 0, to: 1 },
    { from: 1, to: 2 },
    { from: 2, to: 2 },
  ],
  latencies: [3, 1, 1],
};

async function read(name, text) {
  const report = new Report();
  const graph = await report.attempt(() => readChannels([{ name, text }], design, report));
  return { graph, messages: report.diagnostics.map(formatDiagnostic) };
}

test.each([
  ['c.json', writeChannelJson],
  ['c.dot', writeChannelDot],
])('%s is written and read back, with or without its name', async (name, write) => {
  for (const each of [name, 'unnamed'])
    expect(await read(each, write(design, GRAPH))).toEqual({ graph: GRAPH, messages: [] });
});

test('a table may have a title, other headings and its columns in any order', async () => {
  const { graph } = await read('c.csv', 'My links\nTarget;Source\nrf; alu\n\n"l2 ""west""";rf\n');
  expect(graph.channels).toEqual(GRAPH.channels.slice(0, 2));
});

test.each([
  [
    'c.json',
    '{"channels": [\n{"from": "alu", "to": "rg"}]}',
    'c.json:2:23: error: There is no block named "rg". Did you mean "rf"?',
  ],
  ['c.json', '{"channels": [{"from": "alu"}]}', 'c.json:1:15: error: In channels[0].to'],
  ['c.json', '{"channels": [], "latencies": {"alu": 1.5}}', 'c.json:1:39: error: Expected a latency'],
  ['c.csv', 'from,to\nalu,\n', 'c.csv:2:5: error: Expected the to'],
  [
    'c.csv',
    'from,to\nalu,rf\nalu,rf\n',
    'c.csv:3:1: warning: The channel from "alu" to "rf" is listed again',
  ],
  ['c.dot', 'digraph {\nalu -> fpu -> rf }', 'c.dot:2:8: error: There is no block named "fpu".'],
  ['c.dot', 'digraph { alu [latency=0] }', 'c.dot:1:24: error: Expected a latency'],
])('a fault in %s has its place: %s', async (name, text, message) => {
  expect((await read(name, text)).messages).toEqual([expect.stringContaining(message)]);
});
