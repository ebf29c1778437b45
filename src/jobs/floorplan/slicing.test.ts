import { describe, expect, test } from 'vitest';
import { toFiles } from '../../formats/floorplan/test-support';
import type { OptionValues } from '../options';
import { prepareJob } from '../prepare';
import { floorplanJob } from './job';

const SIZES = ['4,2', '3,3', '2,5'];
const table = (...names: string[]) =>
  ['name,width,height', ...names.map((name, at) => `${name},${SIZES[at % 3]}`)].join('\n');
const ABC = table('a', 'b', 'c');

async function solve(csv: string, options: OptionValues) {
  const { prepared, runnable, diagnostics } = await prepareJob(floorplanJob, {
    files: toFiles({ 'blocks.csv': csv }),
    options: { representation: 'slicing', moves: 0, ...options },
  });
  const run = runnable ? prepared?.start(() => false) : undefined;
  while (run && !run.status.done) run.advance(1000);
  const result = run?.outcome().result;
  const places = result?.blocks.map(({ x, y, w, h }) => `${x},${y} ${w}x${h}`).join('; ');
  return { result, places, diagnostics };
}

describe('a Polish expression', () => {
  test.each([
    [ABC, 'a b V c H'],
    [ABC, 'abVcH'],
    [ABC, 'ab*c+'],
    [ABC, 'E = (a, b, v, c, h)'],
    [table('1', '2', '3'), '12V3H'],
    [table('1', '2', 'alu'), '12V aluH'],
    [table('alu', 'fpu', 'rom'), 'alu fpu* rom+'],
    [table('v', 'h', 'c'), 'vhVcH'],
    [table('V', 'H', 'c'), 'V H V c H'],
    [table('V', 'H', 'c'), '"V" "H" V c H'],
    [table('A', 'B', 'H'), 'AB*H+'],
    [table('A', 'B', 'H'), 'ABVHH'],
  ])('is read however it is spelt (%#)', async (csv, code) => {
    const { places, diagnostics } = await solve(csv, { code, rotate: false });
    expect(places).toBe('0,0 4x2; 4,0 3x3; 0,3 2x5');
    expect(diagnostics).toEqual([]);
  });

  test.each([
    [ABC, 'V a b c H', 1, 'This V must join two parts, but nothing comes before it.'],
    [
      ABC,
      'a V b H c',
      3,
      'This V must join two parts, but only one, "a", comes before it. A cut is written after',
    ],
    [ABC, 'a b V c H V', 11, 'only one, "a b V c H", comes before it. 3 blocks need 2 cuts, and this has 3.'],
    [ABC, 'a b V c', 8, '2 parts are left over: nothing joins "a b V" and "c".'],
    [ABC, 'a b V a H', 7, '"a" is in the expression twice. It lacks "c".'],
    [ABC, 'a b V', 4, '"c" is missing'],
    [ABC, "a b' V c H", 3, 'the shape curves choose them'],
    [table('alu', 'cache'), 'alu cahce V', 5, 'There is no block "cahce". Did you mean "cache"?'],
    [table('a', 'b', 'H', 'd'), 'a b H H d H H', 5, 'more than one H here could be that block'],
  ])('is explained when malformed (%#)', async (csv, code, column, text) => {
    const { result, diagnostics } = await solve(csv, { code });
    expect(result).toBeUndefined();
    expect(diagnostics).toMatchObject([{ option: 'code', column }]);
    expect(`${diagnostics[0].message} ${diagnostics[0].fix}`).toContain(text);
  });

  test('that is not normalised is packed as written, with a remark', async () => {
    const { result, places, diagnostics } = await solve(ABC, { code: 'a b c V V', rotate: false });
    expect(places).toBe('0,0 4x2; 4,0 3x3; 7,0 2x5');
    expect(result?.code).toBe('a b c V V');
    expect(diagnostics).toMatchObject([
      { severity: 'warning', message: expect.stringContaining('is "a b V c V".') },
    ]);
  });

  // The root's corners are 5 × 6 and 7 × 5, by hand.
  test.each([
    [{}, 5, 6],
    [{ outline: '8x5' }, 7, 5],
    [{ outline: 'x5.5' }, 7, 5],
    [{ aspectRange: '0.5:0.8' }, 7, 5],
  ])('takes the corner that suits %o', async (options, width, height) => {
    const { result } = await solve(ABC, { code: 'a b V c H', ...options });
    expect(result).toMatchObject({ legal: true, width, height, code: 'a b V c H' });
  });
});

test.each([{}, { alpha: 0.3 }, { aspectRange: '0.5:2' }, { outline: '9x' }, { whitespace: 0.4 }])(
  'a search under %o says its expression',
  async (options) => {
    const csv = table('a', 'b', 'c', 'd', 'e');
    const found = await solve(csv, { ...options, moves: 3000 });
    expect(found.result).toMatchObject({ legal: true, representation: 'slicing' });
    expect((await solve(csv, { ...options, code: found.result?.code })).places).toBe(found.places);
  },
);

test.each([
  ['name,width,height,x,y,fixed\na,4,2,,,\nb,3,3,1,0,yes', 'pinned blocks'],
  ['name,width,height,edge\na,4,2,left\nb,3,3,', 'blocks tied to an edge, such as "a"'],
  ['name,width,height,symmetry group,mirror\na,4,2,g,b\nb,4,2,g,a', 'symmetry groups, such as "g"'],
  ['name,w,h,region x,region y,region width,region height\na,4,2,0,0,9,9', 'tied to a region, such as "a"'],
])('what a slicing tree cannot hold is refused (%#)', async (csv, text) => {
  const { result, diagnostics } = await solve(csv, { moves: 10 });
  expect(result).toBeUndefined();
  expect(diagnostics).toMatchObject([{ option: 'representation', message: expect.stringContaining(text) }]);
});
