import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readFiles } from '../../cli/read-files';
import { generateMixed } from '../../engine/macro/generate';
import { Report } from '../../formats/diagnostic';
import { readMixedDesign } from '../../formats/macro/read';
import { writeBookshelf, writeMacroTcl } from '../../formats/macro/writers';
import { examplePath } from '../../testing/kiln-command';
import { dataPath, hasData } from '../../testing/shared-data';
import { run } from './test-support';

const example = (name) => ({ name, text: readFileSync(examplePath(`macro/${name}`), 'utf8') });
const [DEF, LEF] = ['memories.def', 'memories.lef'].map(example);
const SMALL = generateMixed({
  name: 's',
  cells: 60,
  macros: [['ram', 4, 20, 2]],
  utilisation: 0.6,
  lShaped: true,
  seed: 1,
});

const given = ({ components }) =>
  components
    .filter(({ kind }) => kind !== 'pad')
    .map(({ name, at, orientation }) => ({ name, ...at, orientation }));
const corners = (blocks) => blocks.map(({ name, x, y, orientation }) => ({ name, x, y, orientation }));

test('a Bookshelf set and its placement read back the same', async () => {
  const files = writeBookshelf(SMALL);
  const { design, result, written, messages } = await run(files);
  expect([design, messages, result.legal]).toEqual([SMALL, [], true]);
  const again = readMixedDesign(files.with(2, { name: 's.pl', text: written('pl') }), {}, new Report());
  expect(given(again.design)).toEqual(corners(result.blocks));
});

test('DEF is written with only its placements changed, and can be the next start', async () => {
  const { result, written } = await run([DEF, LEF]);
  const placed = { ...DEF, text: written('def') };
  expect(placed.text.replaceAll(/(?<=(sram|regfile)) \+ PLACED \( \d+ \d+ \) \w+/g, '')).toBe(DEF.text);
  const next = await run([placed, LEF], { start: 'given' });
  expect(given(next.design)).toEqual(corners(result.blocks));
  expect(next.result.stages[0]).toEqual({ name: 'given placement', hpwl: result.hpwl });
  expect(next.written('def').match(/PLACED/g)).toHaveLength(20);
});

test('pins turn with their macro in all eight orientations', async () => {
  const pinAt = {
    N: [1, 2],
    W: [18, 1],
    S: [9, 18],
    E: [2, 9],
    FN: [9, 2],
    FW: [2, 1],
    FS: [1, 18],
    FE: [18, 9],
  };
  const lef =
    'MACRO m\nCLASS BLOCK ; SIZE 10 BY 20 ;\nPIN a PORT LAYER x ; RECT 1 2 1 2 ; END END a PIN VDD USE POWER ; END VDD END m\n';
  for (const [orientation, [x, y]] of Object.entries(pinAt)) {
    const def = `DESIGN d ;\nUNITS DISTANCE MICRONS 1 ; DIEAREA ( 0 0 ) ( 99 99 ) ; COMPONENTS 1 ; - u m + FIXED ( 0 0 ) ${orientation} ; END COMPONENTS
      PINS 1 ; - p + FIXED ( ${x} ${y} ) N ; END PINS NETS 1 ; - n ( PIN p ) ( u a ) ; END NETS END DESIGN`;
    const { result } = await run([
      { name: 'd.def', text: def },
      { name: 'm.lef', text: lef },
    ]);
    expect(result.hpwl, orientation).toBe(0);
  }
});

test('constraints hold, and a pinned macro is fixed in the exports', async () => {
  const constraints = {
    regions: [{ name: 'r', macros: ['bank0/*'], x: 100_000, y: 100_000, w: 200_000, h: 140_000 }],
    clusters: [{ macros: ['bank1/regs*'] }],
    pinned: [{ name: 'bank2/regs0', x: 10_000, y: 10_000 }],
  };
  const { result, written } = await run([DEF, LEF, { name: 'c.json', text: JSON.stringify(constraints) }]);
  const block = (name) => result.blocks.find((each) => each.name === name);
  expect(result.violations).toEqual([]);
  expect(block('bank0/ram1').y).toBeGreaterThanOrEqual(100_000);
  const [a, b] = [block('bank1/regs0'), block('bank1/regs1')];
  expect([36_000, 42_000]).toContain(Math.abs(a.x - b.x) + Math.abs(a.y - b.y));
  expect(written('def')).toContain('bank2/regs0 regfile + FIXED ( 10000 10000 ) N');
  expect(written('tcl')).toContain('place_macro -macro_name bank2/regs0 -location {10 10} -orientation R0');
});

test('a name stays text in Tcl', () => {
  const block = { name: 'a[exit]$b {c};', x: 0, y: 0, orientation: 'FS' };
  const design = { components: [{ kind: 'macro' }] };
  expect(writeMacroTcl({ design }, [block], [])).toContain(
    String.raw`-macro_name a\[exit\]\$b\ \{c\}\; -location {0 0} -orientation MX`,
  );
});

test.each([
  [[DEF], /memories\.def:7:3: error: No LEF file has the masters "sram" and "regfile"/],
  [
    [{ ...DEF, text: DEF.text.replace('( 400000 320000 )', '( 400000 x )') }, LEF],
    /:4:26: error: Expected a number for y, found "x"/,
  ],
  [
    [{ ...DEF, text: DEF.text.replace('2000 ;', '2000') }, LEF],
    /:6:1: error: Expected ";", found "COMPONENTS"/,
  ],
  [[{ ...DEF, text: DEF.text.replace('3000 ;', '3000') }, LEF], /:8:1: error: Expected ";", found "-"/],
  [[{ ...DEF, text: DEF.text.slice(0, 900) }, LEF], /cut short/],
  [
    [DEF, { ...LEF, text: LEF.text.replace('42 BY 90', '420 BY 900') }],
    /"bank0\/ram0" .* is larger than the core/,
  ],
  [[DEF, { ...LEF, text: LEF.text.replace('42 BY 90', '100 BY 100') }], /need an area of/],
  [
    [DEF, LEF, { name: 'c.json', text: '{"pinned": [{"name": "bank0/ram9", "x": 0, "y": 0}]}' }],
    /c\.json:1:22: .*Did you mean/,
  ],
  [writeBookshelf(SMALL).slice(0, 3), /Open the \.scl file too/],
])('bad input %# is refused with its cause', async (files, message) => {
  const { messages, result } = await run(files);
  expect([result, messages.join('\n')]).toEqual([undefined, expect.stringMatching(message)]);
});

test('mutated input gives a result or a diagnostic', async () => {
  const sets = [[DEF, LEF], writeBookshelf(SMALL)];
  const junk = fc.constantFrom('', ';', ' END ', '(', '-1', '0', '1e999', '\n', '"', '+', '9999999999');
  const property = fc.asyncProperty(
    fc.nat(1),
    fc.nat(),
    fc.nat(),
    fc.nat(12),
    junk,
    async (set, pick, place, length, text) => {
      const at = pick % sets[set].length;
      const file = sets[set][at];
      const cut = place % file.text.length;
      const files = sets[set].with(at, {
        ...file,
        text: file.text.slice(0, cut) + text + file.text.slice(cut + length),
      });
      const { messages, result } = await run(files, { moves: 20 });
      expect(result !== undefined || messages.length > 0).toBe(true);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 150 });
});

describe.skipIf(!hasData('macro'))('public designs', () => {
  const read = (...paths) =>
    readFiles(
      paths.map((path) => dataPath('macro', path)),
      new Report(),
    );

  test('every DEF is placed legally', async () => {
    for (const [folder, lef] of [
      ['lefdef', 'macro_only.lef'],
      ['ariane133', 'fakeram45_256x16.lef'],
    ]) {
      for (const name of readdirSync(dataPath('macro', folder)).filter((each) => each.endsWith('.def'))) {
        const { result } = await run(await read(`${folder}/${name}`, `${folder}/${lef}`));
        expect(result.violations, name).toEqual([]);
      }
    }
  });

  test('ibm01 has its published counts', async () => {
    const report = new Report();
    const { components, nets } = readMixedDesign(await read('ibm01/ibm01.aux.gz'), {}, report).design;
    const count = (wanted) => components.filter(({ kind }) => kind === wanted).length;
    expect([count('macro'), count('cell'), count('pad'), nets.component.length, report.diagnostics]).toEqual([
      246,
      12_260,
      246,
      50_566,
      [],
    ]);
  });
});
