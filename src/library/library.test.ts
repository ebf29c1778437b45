import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { NTU_ANSWERS, NTU_PROBLEM } from '../testing/course-files';
import { exampleInput } from '../testing/examples';
import { hardPipeline } from '../testing/hard-pipeline';
import { examplePath, kilnJson } from '../testing/kiln-command';
import { check, KilnError, mark, read, run } from './index';

const { files: SIX } = exampleInput('floorplan', 'six-blocks');

test('a run of two chains gives the command’s plan', async () => {
  const { result } = await run('floorplan', SIX, { moves: 3000, workers: 2 });
  const { blocks, moves } = kilnJson(
    'floorplan',
    examplePath('floorplan/six.csv'),
    '--moves',
    3000,
    '--workers',
    2,
  );
  expect(result).toMatchObject({ blocks, moves });
});

test('every step of a deck runs', async () => {
  const text = 'Divider\r\nv1 a 0 {u}\r\nr1 a b 1k\r\nr2 b 0 1k\r\n.step param u list 2 4 6\r\n.op\r\n';
  const { result } = await run('simulate', [{ name: 'a.cir', text }]);
  expect(result.analyses.map(({ signals }) => signals['v(b)'][0])).toEqual(
    [1, 2, 3].map((volts) => expect.closeTo(volts)),
  );
});

test('a signal ends a run with its best so far', async () => {
  const control = new AbortController();
  const onProgress = ({ moves }) => moves > 0 && control.abort();
  const { result, warnings } = await run(
    'floorplan',
    SIX,
    { seconds: 3600 },
    { signal: control.signal, onProgress },
  );
  expect(result.legal).toBe(true);
  expect(warnings).toMatchObject([{ message: expect.stringContaining('cut short') }]);
});

// The thread's script exists only in the build.
const built = await import('../../dist/cli/library.js');

test('a signal from a timer ends a MILP of an hour with a checked design', async () => {
  const control = new AbortController();
  const onProgress = ({ seconds }) => seconds > 1 && setTimeout(() => control.abort());
  const { result, write } = await built.run(
    'pipeline',
    [hardPipeline()],
    { timeLimit: 3600 },
    { signal: control.signal, onProgress },
  );
  expect(result).toMatchObject({ legal: true, optimal: false, method: 'milp' });
  expect(result.cost).toBeLessThanOrEqual(result.methods.find(({ method }) => method === 'heuristic').cost);
  expect(result.seconds).toBeGreaterThan(1);
  expect(write('svg')).toContain('<svg');
});

test('a signal that is already aborted, or never is, suits a MILP too', async () => {
  const early = await built.run(
    'pipeline',
    [hardPipeline()],
    { timeLimit: 3600 },
    { signal: AbortSignal.abort() },
  );
  expect(early.result).toMatchObject({ legal: true, optimal: false });
  const { files } = exampleInput('pipeline', 'conflict');
  const whole = await built.run('pipeline', files, {}, { signal: new AbortController().signal });
  expect(whole.result).toMatchObject({ cost: 3, optimal: true });
});

test('reading takes bytes, and an error has its place', async () => {
  const { model } = await read('floorplan', [{ name: 'six.csv.gz', bytes: gzipSync(SIX[0].text) }]);
  expect(model.design.blocks).toHaveLength(6);
  await expect(
    read('floorplan', [{ name: 'a.csv', text: 'name,width,height\na,1,x' }]),
  ).rejects.toMatchObject({
    name: 'KilnError',
    diagnostics: [{ file: 'a.csv', line: 2 }],
  });
});

test('exports come whole or in pieces, and one that the input lacks is refused with its reason', async () => {
  const deck = { name: 'a.cir', text: 't\nv1 a 0 2\nr1 a 0 1\n.op\n' };
  const { write, pieces } = await run('simulate', [deck]);
  expect([write('csv'), [...pieces('csv')].join('')]).toEqual(Array(2).fill('v(a),i(v1)\n2,-2\n'));
  expect(() => write('png')).toThrow('simulate writes csv, raw, json, svg.');
  const timed = await run('timing', [{ name: 'a.bench', text: 'INPUT(a)\nOUTPUT(y)\ny = NOT(a)\n' }]);
  expect(() => timed.write('vcd')).toThrow('It needs a witness');
});

test('what only a later step of a deck has is warned of, once', async () => {
  const text = 't\nv1 a 0 1\nr1 a b {r}\nr2 b 0 1\n.step param r list 1 0 0\n.op\n';
  expect((await run('simulate', [{ name: 'a.cir', text }])).warnings).toMatchObject([
    { file: 'a.cir', line: 3, message: expect.stringMatching(/^In the step "r ?= ?0": Resistors of 0/) },
  ]);
});

test('a plan is checked, and a class marked', async () => {
  const [problem, answers] = [NTU_PROBLEM, NTU_ANSWERS].map((files) =>
    Object.entries(files).map(([name, text]) => ({ name, text })),
  );
  const { result, faults } = await check([...problem, answers[0]], { outline: '7x7' });
  expect([result.hpwl, result.legal, faults]).toEqual([
    11,
    false,
    ['rom lies outside the outline, by 1 on the right.'],
  ]);
  expect((await mark(problem, answers)).answers.map(({ file, legal }) => legal && file)).toEqual([
    'boast.rpt',
    false,
    'good.rpt',
    false,
    false,
  ]);
  await expect(check(problem)).rejects.toThrow(KilnError);
});
