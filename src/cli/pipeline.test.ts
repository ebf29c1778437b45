import { describe, expect, test } from 'vitest';
import { examplePath, kiln, kilnJson, scratchFiles } from '../testing/kiln-command';

const example = (name) => examplePath(`pipeline/${name}.json`);
const PAIR = {
  period: 100,
  edges: [
    { name: 'A', kind: 'block', delay: 140 },
    { name: 'AB', kind: 'wire', delay: 70 },
    { name: 'B', kind: 'block', delay: 140 },
    { name: 'BA', kind: 'wire', delay: 70 },
  ],
  paths: [{ name: 'p', weight: 2, loop: true, edges: ['A', 'AB', 'B', 'BA'] }],
};
const pair = (changes = {}) =>
  scratchFiles({ 'pair.json': JSON.stringify({ ...PAIR, ...changes }, null, 1) });

test.each([
  ['loop', 'milp', 5, true],
  ['loop', 'wire-only', 6, false],
  ['two-paths', 'heuristic', 4, true],
  ['conflict', 'milp', 3, true],
  ['conflict', 'heuristic', 3, false],
  ['conflict', 'ideal', 2, false],
])('%s by %s', (name, method, cost, optimal) => {
  expect(kilnJson('pipeline', example(name), '--method', method)).toMatchObject({
    legal: true,
    cost,
    optimal,
  });
});

test('with no time, the MILP gives the scan’s design and its gap', () => {
  const result = kilnJson('pipeline', example('conflict'), '--time-limit', 0);
  expect(result).toMatchObject({ cost: 3, optimal: false, bound: 2, gap: expect.closeTo(1 / 3) });
});

test('a frequency sets the period, less the overhead', () => {
  // 420 ps in stages of 204 is 3 cycles: two more than one, at 2% each.
  expect(kilnJson('pipeline', ...pair(), '--ghz', 4)).toMatchObject({
    period: 204,
    cost: 6,
    bips: expect.closeTo(4 * Math.exp(-0.04)),
  });
});

test('the lists open as CSV', () => {
  const files = scratchFiles({
    'paths.csv': 'Name;Loop;Edges\np;yes;A AB B BA\n',
    'edges.csv': 'Name;Kind;Delay\nA;Block;1,4\nAB;wire;0,7\nB;block;1,4\nBA;wire;0,7\n',
  });
  expect(kilnJson('pipeline', ...files, '--period', 1)).toMatchObject({ cost: 5 });
});

describe('floorplanning', () => {
  test('takes sizes from a block list, and wire delays from the plan', () => {
    const list = scratchFiles({ 'blocks.csv': 'name,width,height\nA,2,1\nB,2,1\n' });
    const result = kilnJson(
      'pipeline',
      ...pair(),
      ...list,
      '--floorplan',
      '--ghz',
      4,
      '--margin',
      0.21,
      '--moves',
      2000,
    );
    // Long sides together, each 1.1 thick with its margin, at 80 ps/mm.
    expect(result).toMatchObject({
      legal: true,
      width: expect.closeTo(2.2),
      edges: { 1: { delay: expect.closeTo(88) } },
    });
    expect(result.blocks.map(({ w, h }) => w * h)).toEqual([expect.closeTo(2), expect.closeTo(2)]);
  });

  test.each(['corner-block-list', 'b-star-tree'])('on the %s speeds the core up', (representation) => {
    const run = (...flags) =>
      kilnJson(
        'pipeline',
        example('core'),
        '--floorplan',
        '--representation',
        representation,
        '--moves',
        15_000,
        ...flags,
      );
    const [aware, blind] = [run(), run('--performance-weight', 0, '--wirelength-weight', 0)];
    expect([aware.legal, aware.blocks.length]).toEqual([true, 20]);
    expect(aware.bips).toBeGreaterThan(1.1 * blind.bips);
  });
});

test.each([
  [
    { paths: [{ name: 'p', edges: ['A', 'AC'] }] },
    [],
    /pair.json:\d+:\d+: error: There is no edge named .AC/,
  ],
  [
    { edges: PAIR.edges.with(1, { ...PAIR.edges[1], delay: -1 }) },
    [],
    /pair.json:12:13: error: In edges\[1\].delay/,
  ],
  [{ paths: [{ name: 'p', edges: [] }] }, [], /has no edges/],
  [{ period: undefined }, [], /no clock period/],
  [{ period: 1e-9 }, [], /in one unit/],
  [{}, ['--ghz', 4, '--overhead', 250], /--overhead: error: An overhead of 250 ps leaves nothing/],
  [{}, ['--floorplan'], /pair.json:5:12: error: Block .A. has no size/],
])('bad input is named at its place: %j %j', (changes, flags, message) => {
  expect(kiln('pipeline', ...pair(changes), ...flags)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});
