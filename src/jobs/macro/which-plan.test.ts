import { describe, expect, test } from 'vitest';
import { BOOKSHELF, defOf, examined, faultsOf, filesOf, LEF, run } from './test-support';

const UNCLEAR = /not clear which of .* is the problem/;
const bothWays = (texts) => [filesOf(texts), filesOf(texts).toReversed()];
const within = (folder, texts) =>
  Object.fromEntries(Object.entries(texts).map(([name, text]) => [folder + name, text]));

describe('of two .pl files', () => {
  const { 't.aux': aux, 't.pl': _, ...rest } = BOOKSHELF;
  const [GOOD, BAD] = ['u 0 0\nv 3 0\np -2 0 /FIXED', 'u 4 4\nv 5 4'];

  test.each([
    ['beside the .aux', within('L/', { ...BOOKSHELF, 't.pl': GOOD }), 'bad/t.pl'],
    ['in the top folder', { ...BOOKSHELF, 't.pl': GOOD }, 'out/t.pl'],
    ['in a folder below the answer', within('L/', { ...BOOKSHELF, 't.pl': GOOD }), 't.pl'],
    ['beside the .nodes', within('L\\', { ...rest, 't.pl': GOOD }), 'bad\\t.pl'],
    ['spelt otherwise', { ...within('./L/', { ...rest, 't.aux': aux }), 'x/../L/t.pl.gz': GOOD }, 'bad/t.pl'],
    ['where the .aux says', { ...rest, 't.aux': aux.replace('t.pl', 'in/t.pl'), 'in/t.pl': GOOD }, 't.pl'],
  ])('the problem’s is the one %s, in any order', (_, problem, answer) => {
    for (const files of bothWays({ ...problem, [answer]: BAD })) {
      const { given } = examined(files);
      expect([given.given, faultsOf(given)]).toEqual([answer, ['overlap u v']]);
    }
  });

  test('another file that the .aux names is no answer, wherever it lies', () => {
    const route = { 't.aux': aux.replace('t.scl', 't.scl t.route'), 'other/t.route': 'u 1 2' };
    expect(examined(filesOf({ ...BOOKSHELF, ...route })).given.given).toBe('t.pl');
  });

  test('a search starts from the answer, and has the problem’s pads', async () => {
    for (const files of bothWays({ ...BOOKSHELF, 'out/t.pl': BAD })) {
      const { design } = await run(files);
      expect(design.components.map(({ at }) => at.x)).toEqual([4, 5, -2]);
    }
  });

  test('placeholders tell the problem where names do not, and Kiln says so', () => {
    for (const files of bothWays({ ...rest, 'a.pl': 'u 0 0\nv 0 0\np -2 0 /FIXED', 'b.pl': GOOD })) {
      const { given, messages } = examined(files);
      expect([given.given, messages]).toEqual(['b.pl', [expect.stringMatching(/^a\.pl.*problem’s own/)]]);
    }
  });

  test.each([
    ['a.pl', 'b.pl'],
    ['a/t.pl', 'b/t.pl'],
    ['a/t.pl', 'b.pl'],
  ])('neither %s nor %s is judged', (one, other) => {
    for (const files of bothWays({ ...rest, [one]: GOOD, [other]: BAD }))
      expect(() => examined(files)).toThrow(UNCLEAR);
  });
});

describe('of two DEF files', () => {
  const [M, U, V] = [
    'm ram + PLACED ( 0 0 ) N',
    'u inv + PLACED ( 200 200 ) N',
    'v inv + PLACED ( 300 200 ) N',
  ];
  const fixed = (entry) => entry.replace('PLACED', 'FIXED');
  const pair = (one, other) => bothWays({ 'a.def': defOf(one), 'b.def': defOf(other), 't.lef': LEF });

  test.each([
    ['nothing', ['m ram', 'u inv', 'v inv']],
    ['only what is fixed', [fixed(M), 'u inv', 'v inv']],
    ['all at one point', [M, U, V].map((entry) => entry.replace(/\(.*\)/, '( 0 0 )'))],
  ])('the problem is the one that places %s', (_, problem) => {
    for (const files of pair(problem, [M, U, V]))
      expect(examined(files).given).toMatchObject({ given: 'b.def', legal: true });
  });

  test.each([
    ['one is incomplete', ['m ram', U, V], [M, U, V]],
    ['both are complete', [M, U, V.replace('300', '400')], [M, U, V]],
    ['both fix their macros', [fixed(M), 'u inv'], [fixed(M).replace('0 0', '10 0'), 'u inv']],
    ['both fix everything', [M, U].map(fixed), [M, U, V].map(fixed)],
  ])('none is judged or searched from if %s', async (_, one, other) => {
    for (const files of pair(one, other)) {
      expect(() => examined(files)).toThrow(UNCLEAR);
      expect((await run(files)).messages).toEqual([
        expect.stringMatching(/not clear.*--answers.*Mark answers…/s),
      ]);
    }
  });
});
