import { expect, test } from 'vitest';
import { readOutline } from './test-support';

const read = (text, operations, table) => readOutline('a.tgff', text, operations, table);

const GRAPH = `@HYPERPERIOD 20

@TASK_GRAPH 0 {
 PERIOD 20
 TASK a TYPE 0
 TASK b TYPE 1
 ARC a0_0 FROM a TO b TYPE 0
}
`;
const table = (title, columns, ...rows) => `@${title} {\n# type ${columns}\n${rows.join('\n')}\n}\n`;
const CORE = table('CORE 0', 'version execution_time', '0 0 3', '1 0 5');

test.each(['a.tgff', 'nameless'])('%s gives its tasks their times, and says what it took', async (name) => {
  const { tasks, order, said } = await readOutline(name, GRAPH + CORE);
  expect([tasks, order]).toEqual([['a 1x1x3', 'b 1x1x5'], ['a>b']]);
  expect(said).toMatch(/^9: Durations are the execution_time of the table "CORE 0"/);
  expect(said).toMatch(/no width or height, so 1 is taken[^]*Not used: HYPERPERIOD, PERIOD\./);
});

/** In the manner of the E3S benchmarks. */
const PROCESSORS = `@COMMUN_QUANT 0 {
0 4E3
}
@GRAPH 0 {
TASK src TYPE 1 HOST 0
TASK fft TYPE 0
ARC x FROM src to fft TYPE 0
HARD_DEADLINE d ON fft AT 0.1
}
@GRAPH 1
{
TASK src TYPE 1
}
# A processor that cannot transform
@PROC 0 {
# price width height
  20    3e-3  3e-3
#--------------
# type version valid preempt_time task_time
# Type conversion
0 0 0 1E-6 0
1 0 1 1E-6 1e-05
}
@PROC 1 {
# price
  30
# type version valid preempt_time task_time
0 0 0 1E-6 0
0 1 1 1E-6 0.0025

# Source
1 0 1 1E-6 2e-05
}
@MEMORY 1024 0.5
#@E_MAX 2
@WIRING { 
# voltage
1.8
} 
`;

test('the first table that can run every task is taken', async () => {
  const { tasks, order, said } = await read(PROCESSORS);
  expect(tasks).toEqual(['g0.src 1x1x0.00002', 'fft 1x1x0.0025', 'g1.src 1x1x0.00002']);
  expect(order).toEqual(['g0.src>fft']);
  expect(said).toContain(
    'task_time of the table "PROC 1". Tables not used: "COMMUN_QUANT 0", "PROC 0" and "WIRING".',
  );
  expect(said).toContain('Not used: MEMORY, HOST, HARD_DEADLINE.');
});

test.each([
  [
    table('PE 0', 'version width height time', '0 0 2 3 1.5', '1 0 4 5 6'),
    '',
    undefined,
    'a 2x3x1.5,b 4x5x6',
  ],
  [CORE + table('SIZE 0', 'version area', '0 0 16', '1 0 9'), '', undefined, 'a 4x4x3,b 3x3x5'],
  [table('COMMUN 0', 'exec_time', '0 70', '1 80') + CORE, '', undefined, 'a 1x1x3,b 1x1x5'],
  [table('COMMUN 0', 'exec_time', '0 70', '1 80'), '', undefined, 'a 1x1x1,b 1x1x1'],
  [table('COMMUN 0', 'exec_time', '0 70', '1 80'), '', 'commun 0', 'a 1x1x70,b 1x1x80'],
  [table('cost 0', 'version p1 p2', '0 0 1 2', '1 0 3 4'), '', 'cost 0:p2', 'a 1x1x2,b 1x1x4'],
  [CORE, 'type1=7x8x9,*=2x2x1', undefined, 'a 2x2x3,b 7x8x9'],
])('sizes %# come from the right place', async (tables, operations, choice, expected) => {
  expect((await read(GRAPH + tables, operations, choice)).tasks.join()).toBe(expected);
});

test.each([
  [GRAPH + table('CORE 0', 'version time', '0 0 3'), /^6: The table "CORE 0" has no valid row for type 1/],
  [GRAPH + table('CORE 0', 'version time', '0 0 3', '1 5'), /^12: Expected 3 values, found 2/],
  [GRAPH + table('CORE 0', 'version time', '0 0 3', '1 0 0,5'), /^12: Expected a number for time/],
  [GRAPH + CORE.slice(0, -2), /^9: The block "CORE 0" is not closed/],
  [GRAPH.replace('}', '') + CORE, /^3: .*not closed/],
  [GRAPH.replace('TO b', 'TO c'), /^7: There is no task named "c"/m],
  [GRAPH.replace('TYPE 1', ''), /^6: Expected TYPE/],
  [GRAPH.replace('ARC', 'EDGE'), /^7: Expected TASK or ARC/],
  [CORE, /no TASK line/],
])('fault %# is named at its line', async (text, pattern) => {
  expect(await read(text)).toMatchObject({ failed: true, said: expect.stringMatching(pattern) });
});

test('a table that is not there is refused with those that are', async () => {
  expect((await read(GRAPH + CORE, '', 'CORE 4')).said).toMatch(/no table "CORE 4".*has "CORE 0"/);
});
