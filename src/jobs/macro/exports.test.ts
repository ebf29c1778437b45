import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ORIENTATIONS } from '../../engine/geometry';
import { scratchFiles } from '../../testing/kiln-command';
import { hasPeer } from '../../testing/peers';
import { dataPath, hasData } from '../../testing/shared-data';
import { usualExports } from '../exports';
import { macroSpec } from './spec';
import { defOf, filesOf, LEF, master, run } from './test-support';

const ODD_LEF = `MANUFACTURINGGRID 0.005 ;\nSITE core\nSIZE 0.46 BY 2.72 ;\nEND core
${master('ram', 'BLOCK', '30.015 BY 20.005', 'SYMMETRY X Y R90 ;')}${master('tall', 'CORE', '4.6 BY 5.44')}`;
const SIZES = { ram: [30_015, 20_005], tall: [4600, 5440] };
const oddDef = (components, height) =>
  defOf(components, '', `ROW r core 4600 5440 N DO 240 BY ${height} STEP 460 2720 ;`)
    .replace('MICRONS 10', 'MICRONS 1000')
    .replace('1000 1000', '120000 110000');
const NAMES = [String.raw`m\[0\]`, String.raw`$x\[1\]/{y}`, 'm2', 'm3'];
const FOUR = NAMES.map(
  (name, at) => `${name} ram + PLACED ( ${at % 2 ? 84_000 : 4600} ${at > 1 ? 83_000 : 5440} ) N`,
);

test.each([
  ['macros alone', FOUR],
  ['a tall cell', [...FOUR, 'ff tall']],
])('with %s, every corner is on the manufacturing grid', async (_, components) => {
  const { result } = await run(filesOf({ 'a.def': oddDef(components, 36), 'a.lef': ODD_LEF }), {
    halo: 1003,
  });
  expect(result.legal).toBe(true);
  expect(result.blocks.filter(({ x, y }) => x % 5 !== 0 || y % 5 !== 0)).toEqual([]);
});

test('a Bookshelf design has no DEF to export', () => {
  expect(usualExports(macroSpec, {}).map(({ extension }) => extension)).toEqual(['pl', 'json', 'svg']);
  expect(macroSpec.exports.find(({ extension }) => extension === 'def').refusal({})).toContain(
    'save it as .pl',
  );
});

/** Tcl reads the script, and each command comes back as its words. */
function commandsOf(script) {
  const stubs = String.raw`
    proc say args { puts [join $args \t] }
    proc place_macro args { say place_macro {*}$args }
    namespace eval ord { proc get_db_block {} { return block } }
    proc block {method name} { set ::found $name; return instance }
    proc instance {method value} { say $method $::found $value }`;
  const printed = execFileSync('tclsh', scratchFiles({ 'a.tcl': `${stubs}\n${script}` }), {
    encoding: 'utf8',
  });
  return printed
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));
}

/** The rules of OpenROAD's `MacroPlacer::placeMacro`, in the version that tests the core before it turns a macro. */
function replay(script, def, sizes, core) {
  const units = Number(/MICRONS (\d+)/.exec(def)[1]);
  const entries = def.slice(def.indexOf('COMPONENTS'), def.indexOf('END COMPONENTS'));
  const instances = new Map(
    [...entries.matchAll(/- (\S+) (\S+)[^;]*?(?:(PLACED|FIXED) \( (\d+) (\d+) \) (\w+)[^;]*)?;/g)].map(
      ([, name, kind, status, x, y, side = 'N']) => [
        name,
        { kind, status, x: +x, y: +y, turned: /[EW]/.test(side) },
      ],
    ),
  );
  const boxOf = ({ kind, x, y, turned }) => [x, y, x + sizes[kind][+turned], y + sizes[kind][1 - turned]];
  for (const [command, ...words] of commandsOf(script)) {
    const value = (key) => words[words.indexOf(key) + 1];
    const instance = instances.get(command === 'place_macro' ? value('-macro_name') : words[0]);
    if (!instance) throw new Error('MPL-20: no such macro');
    if (command === 'setOrient') instance.turned = /R90|R270/.test(words[1]);
    if (command === 'setPlacementStatus') instance.status = words[1];
    if (command !== 'place_macro') continue;
    if (instance.kind === 'tall') throw new Error('MPL-21: not a macro');
    if (instance.status === 'FIXED') throw new Error('ODB-359: it is fixed');
    if (!words.includes('-exact')) throw new Error('It would be snapped to the tracks');
    [instance.x, instance.y] = value('-location')
      .split(' ')
      .map((microns) => Math.round(Math.fround(microns) * units));
    if (boxOf(instance).some((edge, at) => (at < 2 ? edge < core[at] : edge > core[at])))
      throw new Error('MPL-34: outside of the core');
    Object.assign(instance, { turned: /R90|R270/.test(value('-orientation')), status: 'FIXED' });
    const [left, bottom, right, top] = boxOf(instance);
    const under = [...instances.values()].filter((other) => other !== instance && other.status).map(boxOf);
    if (
      !words.includes('-allow_overlap') &&
      under.some(([l, b, r, t]) => l < right && left < r && b < top && bottom < t)
    )
      throw new Error('MPL-41: overlap');
  }
  return (name) => boxOf(instances.get(name));
}

const edges = ({ x, y, w, h }) => [x, y, x + w, y + h];

describe.skipIf(!hasPeer('tcl'))('OpenROAD’s rules', () => {
  const pinned = {
    'c.json': JSON.stringify({ pinned: [{ name: 'm3', x: 94_990, y: 5440, orientation: 'E' }] }),
  };

  test.each([
    ['over their old places', [...FOUR, 'ff tall'], {}],
    [
      'when a fixed one is pinned elsewhere, turned',
      FOUR.with(3, FOUR[3].replace('PLACED', 'FIXED')),
      pinned,
    ],
  ])('put the macros where Kiln has them, %s', async (_, components, more) => {
    const def = oddDef(components, 36);
    const { result, written } = await run(filesOf({ 'a.def': def, 'a.lef': ODD_LEF, ...more }));
    const boxOf = replay(written('tcl'), def, SIZES, [4600, 5440, 115_000, 103_360]);
    expect(NAMES.map(boxOf)).toEqual(result.blocks.slice(0, 4).map(edges));
  });

  test.skipIf(!hasData('macro'))('take the script for ariane133', async () => {
    const [def, lef] = ['ariane133_fp_placed_macros.def', 'fakeram45_256x16.lef'].map((name) =>
      readFileSync(dataPath('macro', 'ariane133', name), 'utf8'),
    );
    const { result, written, design } = await run(filesOf({ 'a.def': def, 'a.lef': lef }));
    const size = /SIZE (\S+) BY (\S+)/
      .exec(lef)
      .slice(1)
      .map((microns) => Math.round(2000 * microns));
    const boxOf = replay(written('tcl'), def, { fakeram45_256x16: size }, edges(design.core));
    expect(result.blocks.map(({ name }) => boxOf(name))).toEqual(result.blocks.map(edges));
  });
});

const LIST_INSTANCES = `
import json, pya
options = pya.LoadLayoutOptions()
config = options.lefdef_config
config.dbu, config.instance_property_name, config.cell_outline_layer = 0.1, "name", "1000/0"
config.lef_files, config.read_lef_with_def = [lef], False
layout = pya.Layout()
layout.read(design, options)
found = {}
for each in layout.cell("t").each_inst():
    box = each.bbox_per_layer(layout.layer(1000, 0))
    found[each.property("name")] = [box.left, box.bottom, box.right, box.top, str(each.trans).split()[0]]
print(json.dumps(found))
`;
/** A rotation, or a mirror at a line, by its angle from the x axis. */
const KLAYOUT = { N: 'r0', W: 'r90', S: 'r180', E: 'r270', FS: 'm0', FW: 'm45', FN: 'm90', FE: 'm135' };

test.skipIf(!hasPeer('klayout'))(
  'KLayout finds each instance of an exported DEF where Kiln has it',
  async () => {
    const pinned = ORIENTATIONS.map((orientation, at) => ({
      name: orientation,
      x: 200 * (at % 4),
      y: at < 4 ? 0 : 800,
      orientation,
    }));
    const components = [
      ...ORIENTATIONS.map((name) => `${name} ram`),
      'm ram',
      'n ell',
      'u inv',
      'v inv',
      'w tall',
    ];
    const nets = 'NETS 2 ;\n- a ( m a ) ( u a ) ( S a ) ;\n- b ( v a ) ( w a ) ( FN a ) ;\nEND NETS';
    const lef = `LAYER m1\nTYPE ROUTING ;\nEND m1\nLAYER OVERLAP\nTYPE OVERLAP ;\nEND OVERLAP\n${LEF}END LIBRARY\n`;
    const { result, written } = await run(
      filesOf({ 't.def': defOf(components, nets), 't.lef': lef, 'c.json': JSON.stringify({ pinned }) }),
    );
    const paths = scratchFiles({ 'list.py': LIST_INSTANCES, 'out.def': written('def'), 't.lef': lef });
    const flags = ['-b', '-r', paths[0], '-rd', `design=${paths[1]}`, '-rd', `lef=${paths[2]}`];
    const found = JSON.parse(execFileSync('klayout', flags, { encoding: 'utf8' }).trim().split('\n').at(-1));
    expect([result.legal, result.blocks.length]).toEqual([true, 13]);
    expect(found).toEqual(
      Object.fromEntries(
        result.blocks.map((block) => [block.name, [...edges(block), KLAYOUT[block.orientation]]]),
      ),
    );
  },
);
