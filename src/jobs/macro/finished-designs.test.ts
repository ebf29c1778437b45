import { describe, expect, test } from 'vitest';
import { locate, namesOf } from '../../drawing/macro/survey';
import { Report } from '../../formats/diagnostic';
import { parseOptions } from '../options';
import { examine } from './examine';
import { macroSpec } from './spec';
import { BOOKSHELF, defOf, examined, faultsOf, filesOf, LEF, run } from './test-support';

const files = (components, more = '', lef = LEF) =>
  filesOf({ 't.def': defOf(components, more), 't.lef': lef });
const at = (name, x, y, status = 'PLACED', way = 'N') => `${name} + ${status} ( ${x} ${y} ) ${way}`;
const fixed = (name, x, y, way = 'N') => at(name, x, y, 'FIXED', way);
const HALO = ' + HALO 30 30 30 30';
const [M, N] = [fixed('m ram', 200, 200), fixed('n ram', 410, 200)];

describe('fixed macros in a check', () => {
  test.each([
    ['closer than the option', [M, N], { halo: '2um' }, ['halo m n'], []],
    ['just as far apart as the option', [M, N], { halo: '1um' }, [], []],
    ['of which one has its own halo', [`${M} + HALO 0 0 0 0`, N], { halo: '2um' }, ['halo m n'], []],
    ['in a halo of the DEF', [M, N + HALO], {}, [], [/"m" lies in the halo of the fixed macro "n"/]],
    ['whose halos only meet', [M + HALO, fixed('n ram', 440, 200) + HALO], {}, [], []],
    [
      'with a cell in the option’s halo',
      [M, at('u inv', 400, 200)],
      { halo: '2um' },
      [],
      [/"u" lies in the halo/],
    ],
    ['that all have halos', [M + HALO], { halo: '9um' }, [], [/no effect, as each macro has a halo/]],
    ['turned', [fixed('m ram', 0, 0, 'FE')], { rotate: false }, ['orientation m'], []],
    ['turned, where they may be', [fixed('m ram', 0, 0, 'E')], {}, [], []],
    [
      'mirrored, by a turned pad',
      [fixed('m ram', 200, 0, 'S'), fixed('p io', 0, 0, 'E')],
      { rotate: false },
      [],
      [],
    ],
    [
      'that are absent',
      [at('u inv', 200, 200)],
      { halo: '1um', rotate: false },
      [],
      [/no macro/, /no macro/],
    ],
  ])('%s', (_, components, options, faults, warnings) => {
    const { given, messages } = examined(files(components), options);
    expect([faultsOf(given), messages]).toEqual([
      faults,
      warnings.map((each) => expect.stringMatching(each)),
    ]);
  });

  test('that the problem turned are not held against an answer', () => {
    const answer = { name: 'a.pl', text: 'u 200 200 : N' };
    const { given, messages } = examined([...files([fixed('m ram', 0, 0, 'E'), 'u inv']), answer], {
      rotate: false,
    });
    expect([given.legal, messages]).toEqual([true, [expect.stringMatching(/fixes "m" at a quarter turn/)]]);
  });

  test('are left alone by the rules of a search', async () => {
    const design = files([M, fixed('n ram', 410, 200, 'E'), 'u inv']);
    const { result, messages } = await run(design, { halo: '2um', rotate: false });
    expect([result.legal, messages]).toEqual([true, []]);
  });
});

describe('a component with no master', () => {
  test.each([
    ['at a macro’s corner', [fixed('x lost', 200, 200)], ['overlap m x']],
    ['inside a macro', [at('x lost', 399, 319)], ['overlap m x']],
    ['on a macro’s left edge', [at('x lost', 200, 250)], ['overlap m x']],
    ['against a macro’s right or top', [at('x lost', 400, 200), at('y lost', 200, 320)], []],
    ['just left of a macro', [at('x lost', 199, 200)], []],
    ['on another', [at('x lost', 600, 200), at('y gone', 600, 200)], ['overlap x y']],
    ['outside the die', [fixed('x lost', -1, 0), fixed('y lost', 0, 1000)], ['outside x', 'outside y']],
    ['that is a cover', [at('x lost', 250, 250, 'COVER')], []],
    ['under a bump', [fixed('b bump', 0, 0), at('x lost', 10, 10)], []],
    ['among placeholders', ['x', 'y', 'z'].map((name) => at(`${name} lost`, 0, 0)), []],
  ])('%s', (_, components, faults) => {
    expect(faultsOf(examined(files([M, ...components])).given)).toEqual(faults);
  });

  test('counts where an answer puts it, unless it is fixed', () => {
    const { judge } = examined(files(['m ram', 'x lost', fixed('y lost', 10, 10)]));
    const answer = defOf([at('m ram', 0, 0), at('x lost', 50, 50), fixed('y lost', 900, 900)]);
    expect(faultsOf(judge('a.def', answer)).toSorted()).toEqual(['moved y', 'overlap m x', 'overlap m y']);
  });
});

test('a cell on a row beyond the die is outside', () => {
  const def = defOf([at('u inv', 200, 200), at('v inv', 700, 200)]).replace('1000 1000', '500 1000');
  const { given, messages } = examined(filesOf({ 't.def': def, 't.lef': LEF }));
  expect([faultsOf(given), messages]).toEqual([['outside v'], [expect.stringMatching(/rows reach outside/)]]);
});

test('a macro off the manufacturing grid is warned of', () => {
  const macros = [at('m ram', 5, 10), at('n ram', 300, 3), fixed('o ram', 601, 0)];
  const { given, messages } = examined(files(macros, '', `MANUFACTURINGGRID 0.5 ;\n${LEF}`));
  expect([given.legal, messages]).toEqual([
    true,
    [expect.stringMatching(/"n".*"o" are off the manufacturing grid of 0.5 µm/)],
  ]);
});

test.each([
  [[M], 'every macro is fixed already'],
  [[at('u tall', 200, 200)], 'the design has no macro of CLASS BLOCK'],
  [['m ram', at('u inv', 200, 200)], 'no movable macro has a place'],
  [[M, at('n ram', 0, 0)], undefined],
])('the script for %j says whether it places nothing', (components, why) => {
  const report = new Report();
  const { model, result } = examine(
    files(components),
    parseOptions(macroSpec.options, {}, report),
    report,
  ).given;
  const tcl = macroSpec.exports.find(({ extension }) => extension === 'tcl');
  expect(tcl.caveat(model, result)).toBe(why && `The script places nothing, as ${why}.`);
  expect(tcl.write(model, result, {}).includes('place_macro')).toBe(!why);
});

test.each([
  [
    filesOf({
      ...BOOKSHELF,
      't.nets': 'NetDegree : 0 empty\nNetDegree : 2\nu B\nv B\nNetDegree : 2 clk\nv B\np B',
    }),
    { x: -1.5, y: 0.5, w: 4, h: 1.5 },
  ],
  [files([M, N], 'NETS 2 ; - empty ; - clk ( m a ) ( n a ) ; END NETS'), { x: 201, y: 201, w: 210, h: 0 }],
])('a net is found by its name', (input, box) => {
  const { design, given } = examined(input);
  const nets = namesOf(design).filter(({ kind }) => kind === 'net');
  expect(nets.map(({ name }) => name)).toEqual(['clk']);
  expect(locate({ design, positions: given.picture }, nets[0]).at).toEqual(box);
});
