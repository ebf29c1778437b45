import { describe, expect, test } from 'vitest';
import { readFiles } from '../../cli/read-files';
import { Report } from '../../formats/diagnostic';
import { dataPath, hasData } from '../../testing/shared-data';
import { macroSpec } from './spec';
import { macroResult } from './stored-result';
import { BOOKSHELF, defOf, examined, faultsOf, filesOf, LEF, run } from './test-support';

const bookshelf = (changes = {}, options = {}) => examined(filesOf({ ...BOOKSHELF, ...changes }), options);
const def = (components, more = '', options = {}) =>
  examined(filesOf({ 't.def': defOf(components, more), 't.lef': LEF }), options);
const at = (name, x, y, orientation = 'N', status = 'PLACED') =>
  `${name} + ${status} ( ${x} ${y} ) ${orientation}`;
const fixed = (name, x, y) => at(name, x, y, 'N', 'FIXED');
const shown = (result) => macroSpec.figures(result).map(({ label, value }) => `${label}: ${value}`);

describe('a Bookshelf placement', () => {
  test('is judged as it is, and survives being stored', () => {
    const { given } = bookshelf();
    expect(given).toMatchObject({ legal: false, given: 't.pl', claims: [], moves: 0, area: 16 });
    expect(given.hpwl).toBe(1 + (4 + 1.5));
    expect(macroSpec.findings(given)).toEqual([
      { text: 'u and v overlap.', names: ['u', 'v'], at: { x: 1, y: 0, w: 2, h: 4 } },
    ]);
    expect(macroResult.parse(given)).toEqual(given);
  });

  test.each([
    ['at the origin', 'u 0 0\nv 0 0\np -2 0'],
    ['not placed', 'p -2 0'],
  ])('is no plan with all cells %s', (_, text) => {
    expect(bookshelf({ 't.pl': text }).given).toBeUndefined();
  });

  test.each(['a.pl', 'a.legal', 'a.result'])(
    'in %s beside the problem is the plan, and can be searched from',
    async (name) => {
      const files = filesOf({ [name]: 'u 0 0\nv 3 4\np -2 0\n', ...BOOKSHELF });
      expect(examined(files).given).toMatchObject({ legal: true, given: name });
      expect((await run(files)).result.legal).toBe(true);
    },
  );

  test.each([
    ['u 0 0 : N\nv 3 4 : N', []],
    ['u 0 0\nv 3.5 0', ['off-row v']],
    ['u 0 0\nv 3 1', ['off-row v']],
    ['u 0 0\nv 10 0', ['outside v']],
    ['u 0 0', ['missing v']],
    ['u 0 0\nv 3 0\nv 6 0\nw 9 0', ['unknown w', 'repeated v']],
    ['u 0 0\nv 3 0\np 7 0', ['moved p']],
    ['u 0 0 /FIXED\nv 2 0 /FIXED', ['overlap u v']],
    [
      '{"blocks": [{"name": "u", "x": 0, "y": 0, "w": 1, "h": 4}, {"name": "v", "x": 1, "y": 0, "w": 3, "h": 4}]}',
      ['shape u', 'overlap u v'],
    ],
  ])('answered by %j has the faults %j', (text, faults) => {
    const result = bookshelf().judge('a.out', text);
    expect([faultsOf(result), result.legal]).toEqual([faults, faults.length === 0]);
    expect(result.hpwl).not.toBeNaN();
  });

  test('is measured from where the problem has its pads', () => {
    expect(bookshelf().judge('a.pl', 'u 0 0\nv 3 0\np 4 1').hpwl).toBe(3 + 6 + 1.5);
  });

  test('may be off by the rounding of its decimals, and no more', () => {
    const { judge } = bookshelf({
      't.nodes': 'u 1.3333 4\nv 1.3333 4\np 1 1 terminal',
      't.scl': BOOKSHELF['t.scl'].replaceAll('Sitewidth : 1', 'Sitewidth : 0.66665'),
    });
    expect(faultsOf(judge('a.pl', 'u 0.67 0\nv 2.00 0'))).toEqual([]);
    expect(faultsOf(judge('a.pl', 'u 0.67 0\nv 1.97 0'))).toEqual(['overlap u v', 'off-row v']);
    expect(faultsOf(bookshelf().judge('a.pl', 'u 0 0\nv 2.99 0'))).toContain('overlap u v');
  });

  test('may turn its macros, unless that is forbidden', () => {
    const changes = { 't.nodes': 'u 3 4\nv 4 8\np 1 1 terminal', 't.pl': 'u 0 0\nv 3 0 : E\np -2 0' };
    expect(faultsOf(bookshelf(changes).given)).toEqual([]);
    expect(faultsOf(bookshelf(changes, { rotate: false }).given)).toEqual(['orientation v']);
  });

  test('that places nothing of the design is unreadable', () => {
    expect(() => bookshelf().judge('a.pl', 'x 0 0')).toThrow('It places nothing of this design');
  });
});

describe('a DEF', () => {
  const FENCE =
    'REGIONS 1 ; - r ( 200 200 ) ( 220 400 ) ( 220 200 ) ( 400 240 ) + TYPE FENCE ; END REGIONS GROUPS 1 ; - g u* + REGION r ; END GROUPS';
  const POLYGON =
    'BLOCKAGES 1 ; - PLACEMENT POLYGON ( 200 200 ) ( 400 * ) ( * 240 ) ( 240 * ) ( * 400 ) ( 200 * ) ; END BLOCKAGES';

  test.each([
    ['pads over one another and the edge', [fixed('p io', -20, 0), at('q io', 0, 0), at('u inv', 200, 200)]],
    [
      'a bump and a ring over cells',
      [fixed('b bump', 200, 200), fixed('s seal', 0, 0), at('u inv', 200, 200)],
    ],
    ['a macro beside the rows, its halo over the edge', [`${at('m ram', 0, 0)} + HALO 50 50 50 50`]],
    [
      'halos that meet',
      [`${at('m ram', 0, 0)} + HALO 50 50 50 50`, `${at('n ram', 250, 0)} + HALO 50 50 50 50`],
    ],
    [
      'a tap and a filler in a halo',
      [`${at('m ram', 200, 200)} + HALO 0 0 50 0`, fixed('t tap', 400, 200), at('f fill', 410, 200)],
    ],
    [
      'a cell on the bare side of a macro',
      [`${at('m ram', 200, 200)} + HALO 50 0 0 0`, at('u inv', 400, 200)],
    ],
    ['a cell in a soft halo', [`${at('m ram', 200, 200)} + HALO SOFT 50 50 50 50`, at('u inv', 400, 200)]],
    ['a cell in the notch of a macro', [fixed('m ell', 200, 200), at('u inv', 300, 280)]],
    ['a cell of two rows', [at('u tall', 200, 200), at('v inv', 230, 240, 'S')]],
    ['everything fixed', [fixed('m ram', 300, 200), fixed('u inv', 200, 200)]],
    [
      'a partial blockage',
      [at('u inv', 200, 200)],
      'BLOCKAGES 1 ; - PLACEMENT + PARTIAL 40 RECT ( 0 0 ) ( 900 900 ) ; END BLOCKAGES',
    ],
    [
      'a macro on its own blockage',
      [at('m ram', 200, 200)],
      'BLOCKAGES 1 ; - PLACEMENT + COMPONENT m RECT ( 0 0 ) ( 900 900 ) ; END BLOCKAGES',
    ],
    ['a cell in the notch of a blockage', [at('u inv', 300, 280)], POLYGON],
    ['a cell across two rectangles of its fence', [at('u inv', 210, 200), at('v inv', 300, 280)], FENCE],
  ])('is legal with %s', (_, components, more) => {
    expect(faultsOf(def(components, more).given)).toEqual([]);
  });

  test.each([
    [
      ['overlap m n', 'outside o'],
      [fixed('m ram', 0, 0), fixed('n ram', 100, 100), fixed('o ram', 1200, 0), 'u inv'],
    ],
    [
      ['overlap u v', 'off-row v'],
      [fixed('u inv', 200, 200), fixed('v inv', 205, 200)],
    ],
    [['halo m u'], [`${at('m ram', 200, 200, 'FN')} + HALO 50 0 0 0`, at('u inv', 400, 200)]],
    [['overlap m u'], [at('m ell', 200, 200, 'FN'), at('u inv', 300, 280)]],
    [['off-row u'], [at('u tall', 200, 210)]],
    [['orientation u'], [at('u inv', 200, 240)]],
    [['missing v'], [at('m ram', 0, 0), at('u inv', 200, 200), 'v inv']],
    [['missing n'], [at('m ram', 0, 0), 'n ram', 'v inv']],
    [['blockage u'], [at('u inv', 300, 200)], POLYGON],
    [['region u r', 'fence v r'], [at('u inv', 200, 280), at('v inv', 300, 200)], FENCE],
  ])('has the faults %j', (faults, components, more) => {
    expect(faultsOf(def(components, more).given)).toEqual(faults);
  });

  test('with only its macros placed says that cells, and components with no master, are left out', () => {
    const nets = 'NETS 1 ; - n ( m a ) ( n a ) ( u a ) ( x a ) ; END NETS';
    const { given } = def([at('m ram', 0, 0), at('n ram', 300, 500), 'u inv', 'v tall', 'x lost'], nets);
    expect([given.legal, given.hpwl, given.picture.centres[4]]).toEqual([true, 800, NaN]);
    expect(shown(given)).toEqual([
      'HPWL: 80 µm',
      'Not judged: 2 unplaced cells',
      'Left out: 1 component with no master',
      'Area: 3,100 µm²',
    ]);
  });

  test('with nothing movable placed is no plan', () => {
    expect(def([fixed('m ram', 0, 0), 'n ram', 'u inv']).given).toBeUndefined();
  });

  test('that is no plan still has its fixed macros checked', () => {
    const { messages } = def([fixed('m ram', 0, 0), fixed('n ram', 10, 0), 'o ram']);
    expect(messages).toEqual([expect.stringContaining('m and n overlap')]);
  });

  test('as an answer may escape brackets otherwise', () => {
    const { judge } = def([String.raw`u\[0\] inv`]);
    expect(faultsOf(judge('a.def', defOf([at('u[0] inv', 200, 200)])))).toEqual([]);
  });

  test('as an answer cannot alter the problem', () => {
    const pin = (x) => `PINS 1 ; - m + NET n + FIXED ( ${x} 0 ) N ; END PINS`;
    const { judge } = def([fixed('m ram', 0, 0), 'u inv'], pin(0));
    const good = defOf([fixed('m ram', 0, 0), at('u inv', 2000, 2000)], pin(0)).replace(
      'MICRONS 10',
      'MICRONS 100',
    );
    expect(faultsOf(judge('a.def', good))).toEqual([]);
    const bad = defOf([at('m ram', 10, 0), at('u fill', 200, 200), at('w inv', 300, 200)], pin(5));
    expect(faultsOf(judge('a.def', bad))).toEqual(['unknown w', 'shape u', 'moved m', 'moved m']);
  });

  test('may not drop the cells that the problem had placed', () => {
    const { judge } = def([fixed('m ram', 0, 0), at('u inv', 205, 200)]);
    expect(faultsOf(judge('a.def', defOf([fixed('m ram', 0, 0)])))).toEqual(['missing u']);
  });

  test('of Kiln’s own passes in each of its forms, with the same wirelength', async () => {
    const nets = 'NETS 2 ; - n ( m a ) ( u a ) ; - k ( u a ) ( v a ) ( n a ) ; END NETS';
    const files = filesOf({ 't.def': defOf(['m ram', 'n ram', 'u inv', 'v tall'], nets), 't.lef': LEF });
    const { result, written } = await run(files);
    for (const form of ['def', 'pl', 'json']) {
      const { given } = examined([{ name: `out.${form}`, text: written(form) }, ...files]);
      expect(given, form).toMatchObject({ legal: true, hpwl: result.hpwl, blocks: result.blocks });
    }
  });
});

test('a search is told of fixed macros at fault, and does not call its result legal', async () => {
  const components = [fixed('m ram', 0, 0), fixed('n ram', 100, 100), fixed('o ram', 1200, 0), 'u inv'];
  const { result, messages } = await run(filesOf({ 't.def': defOf(components), 't.lef': LEF }));
  expect(messages).toEqual([
    expect.stringMatching(/warning: m and n overlap/),
    expect.stringMatching(/o reaches outside/),
  ]);
  expect(faultsOf(result)).toEqual(['overlap m n', 'outside o']);
});

test('a search of no moves says that it is no check', async () => {
  const { result, messages } = await run(filesOf(BOOKSHELF), { start: 'given', moves: 0 });
  expect([result.legal, messages]).toEqual([true, [expect.stringMatching(/placed again.*kiln check/)]]);
});

describe.skipIf(!hasData('macro'))('public designs', () => {
  const read = async (...paths) =>
    examined(
      await readFiles(
        paths.map((path) => dataPath('macro', path)),
        new Report(),
      ),
    );

  test('ibm01 has only placeholders', async () => {
    expect((await read('ibm01/ibm01.aux.gz')).given).toBeUndefined();
  });

  test('the published placement of ariane133 is legal', async () => {
    const { given } = await read(
      'ariane133/ariane133_fp_placed_macros.def',
      'ariane133/fakeram45_256x16.lef',
    );
    expect([given.legal, given.blocks.length]).toEqual([true, 133]);
  });
});
