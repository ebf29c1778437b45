import { expect, test } from 'vitest';
import { formatDiagnostic } from '../../formats/diagnostic';
import { toFiles, type Texts } from '../../formats/floorplan/test-support';
import { arrayJob } from '../array/job';
import { busJob } from '../bus/job';
import type { Job, JobTypes } from '../job';
import type { OptionValues } from '../options';
import { prepareJob } from '../prepare';
import { throughputJob } from '../throughput/job';
import { floorplanJob } from './job';

async function run<T extends JobTypes>(job: Job<T>, texts: Texts, options: OptionValues = {}) {
  const input = { files: toFiles(texts), options: { moves: 5000, ...options } };
  const { diagnostics, prepared, runnable } = await prepareJob(job, input);
  const started = runnable ? prepared?.start() : undefined;
  if (started) while (!started.status.done) started.advance(1000);
  return { messages: diagnostics.map(formatDiagnostic).join('\n'), result: started?.outcome().result };
}

const plan = (texts: Texts, options?: OptionValues) => run(floorplanJob, texts, options);
const STRIP = { 't.csv': 'name,width,height\na,6,4\nb,6,4\nc,6,4\nd,5,3' };

test('a limit on one side makes the other least', async () => {
  const { result } = await plan(STRIP, { outline: 'x8', rotate: false });
  expect(result).toMatchObject({
    legal: true,
    width: 12,
    height: 8,
    area: 96,
    outline: null,
    limit: { height: 8 },
  });
  expect((await plan(STRIP, { outline: '11x', rotate: false })).result).toMatchObject({
    width: 11,
    height: 12,
  });
});

test('a range of aspects comes from the file, unless an option sets another or none', async () => {
  const texts = { 't.txt': '0.8 1.25\nalu 5 3\nrom 4 3\nfifo 5 2' };
  expect((await plan(texts)).result).toMatchObject({
    legal: true,
    area: 42,
    aspectRange: { min: 0.8, max: 1.25 },
  });
  expect((await plan(texts, { aspectRange: '2:2' })).result).toMatchObject({
    legal: true,
    width: 5,
    height: 10,
  });
  expect((await plan(texts, { aspectRange: 'none' })).result).toMatchObject({ legal: true, area: 40 });
});

test('the soft blocks of a contest problem get whole sides', async () => {
  const text =
    'CHIP 12 9\nSOFTMODULE 2\ndsp 36\ncache 24\nFIXEDMODULE 1\nphy 0 0 2 3\nCONNECTION 2\ndsp cache 40\ncache phy 5';
  const { result } = await plan({ 't.txt': text });
  expect(result?.legal).toBe(true);
  expect(result?.blocks.flatMap(({ x, y, w, h }) => [x, y, w, h]).every(Number.isInteger)).toBe(true);
});

test('alpha gives the cost in raw numbers', async () => {
  const texts = { 't.block': 'Outline: 10 8\na 2 2\nb 2 2', 't.nets': 'NetDegree: 2\na\nb' };
  expect((await plan(texts, { alpha: 0.25 })).result).toMatchObject({
    alpha: 0.25,
    cost: 0.25 * 8 + 0.75 * 2,
  });
});

test('a whitespace that looks like a percentage is questioned', async () => {
  expect((await plan(STRIP, { whitespace: 10 })).messages).toContain(
    '10 means 1000%. If you meant 10%, write 10%.',
  );
  expect((await plan(STRIP, { whitespace: 0.5 })).messages).toBe('');
});

test('a plan that leaves a block out is a start, but is not passed off as checked', async () => {
  const texts = { 't.csv': 'name,width,height,x,y\na,2,2,0,0\nb,2,2,1,1\nc,2,2,,' };
  const { result, messages } = await plan(texts, { start: 'given' });
  expect([result?.legal, result?.area]).toEqual([true, 12]);
  expect(messages).toContain('warning: The given plan is not whole: block c has no place.');
  expect((await plan(texts, { start: 'given', moves: 0 })).result).toBeUndefined();
});

test('a legal start with a mirrored block does not end worse', async () => {
  const texts = {
    't.blocks': ['a', 'b'].map((name) => `${name} hardrectilinear 4 (0, 0) (0, 2) (4, 2) (4, 0)`).join('\n'),
    't.nets': 'NetDegree : 2\na B : %50 %0\nb B : %50 %0',
    't.pl': 'a 0 0 : N\nb 4 0 : FN',
  };
  expect((await plan(texts, { start: 'given', outline: '8x2' })).result).toMatchObject({
    legal: true,
    hpwl: 0,
  });
});

const EDGE = 'name,width,height,edge\n';
const REGION = 'name,width,height,region x,region y,region width,region height,edge\n';
const MIRROR = 'name,width,height,symmetry group,mirror\n';

test.each<[string, OptionValues, RegExp]>([
  [`${REGION}a,3,3,0,0,2,9,`, {}, /^t.csv:2:1: error: Block a .* cannot fit in its region/],
  [`${REGION}a,3,3,0,0,4,4,\nb,3,3,0,0,4,4,`, {}, /^t.csv:2:1: .* room for 16, but must hold 18/],
  [`${REGION}a,3,3,2,0,4,4,left`, { outline: '9x9' }, /^t.csv:2:1: .* no place that suits/],
  [`${EDGE}a,1,1,left top\nb,1,1,top left`, {}, /^t.csv:3:1: .* "b" and "a" are tied to the same corner/],
  [`${EDGE}a,3,3,top\nb,3,3,top`, { outline: '5x9' }, /need 6 of the top edge, which is 5 long/],
  [`${MIRROR}a,3,3,g,b\nb,3,4,g,a`, {}, /^t.csv:\d:\d+: error: /],
  [
    'name,width,height,x,y,fixed,edge\na,1,1,2,2,yes,left\nb,1,1,,,,',
    { outline: '9x9' },
    /^t.csv:2:1: .* fixed away from its edge/,
  ],
  [STRIP['t.csv'], { outline: 'x3' }, /^t.csv:2:1: .* cannot fit in a height of 3/],
  [
    STRIP['t.csv'],
    { outline: '30x6', aspectRange: '1:2' },
    /No plan of these blocks can have an aspect in the range/,
  ],
  ['name,width,height\na,1,3', { aspectRange: '0.5:2' }, /No plan of these blocks/],
  [STRIP['t.csv'], { aspectRange: '2:1' }, /expected a least and a greatest value/],
  [STRIP['t.csv'], { outline: 'x' }, /expected a width and a height/],
])('%j with %j is refused before the run', async (text, options, message) => {
  expect(await plan({ 't.csv': text }, options)).toEqual({
    result: undefined,
    messages: expect.stringMatching(message),
  });
});

test('the other benches keep a constraint, or refuse it', async () => {
  const blocks = { 't.csv': `${EDGE}a,2,2,right top\nb,3,2,right\nc,2,4,\nd,1,1,bottom` };
  const channels = { 'c.json': '{"channels": [{"from": "a", "to": "c"}, {"from": "c", "to": "a"}]}' };
  const buses = { 'b.json': '{"buses": [{"name": "data", "width": 1, "blocks": ["a", "c"]}]}' };
  const { result } = await run(throughputJob, { ...blocks, ...channels }, { outline: '9x9' });
  const [a] = result?.blocks ?? [];
  expect([result?.legal, a.x, a.y]).toEqual([true, 7, 7]);
  for (const refused of [await run(busJob, { ...blocks, ...buses }), await run(arrayJob, blocks)])
    expect(refused).toEqual({
      result: undefined,
      messages: expect.stringContaining('cannot keep blocks tied to an edge'),
    });
});
