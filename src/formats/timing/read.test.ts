import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dataPath, hasData, readRaw } from '../../testing/shared-data';
import { decodeFiles } from '../decode';
import { Report } from '../diagnostic';
import { readTimingInput } from './read';
import { errorsOf, LIBRARY } from './test-support';

async function open(folder, ...names) {
  const report = new Report();
  return readTimingInput(
    await decodeFiles(
      names.map((name) => readRaw(dataPath('timing', folder, name))),
      report,
    ),
    report,
  );
}

describe.skipIf(!hasData('timing'))('public files', () => {
  test.each(['iscas85', 'iscas89'])('%s has a gate for each line that states one', async (folder) => {
    for (const name of readdirSync(dataPath('timing', folder)).filter((each) => each.includes('.'))) {
      const text = String(readRaw(dataPath('timing', folder, name)).bytes);
      const gates = text.match(/(= *|^\s*)(n?and|n?or|xn?or|not|buff?)[ (]/gim);
      expect((await open(folder, name)).netlist.gateNames, name).toHaveLength(gates.length);
    }
  });

  test.each([
    ['c17', 'constraints'],
    ['c432', 'constraints'],
    ['c6288', 'constraints'],
    ['map9v3', 'map9v3'],
    ['simple', 'simple'],
  ])('osu018 %s', async (design, sdc) => {
    const { unapplied, libraries } = await open('osu018', `${design}.v`, `${sdc}.sdc`, 'osu018_stdcells.lib');
    expect(unapplied.filter(({ text }) => !text.includes('-min'))).toEqual([]);
    expect(libraries).toHaveLength(1);
  });

  test('sky130 gcd', async () => {
    expect(await open('sky130', 'gcd_sky130hd.v', 'gcd_sky130hd.sdc', 'sky130hd_tt.lib.gz')).toMatchObject({
      flipFlops: 35,
      period: 5,
      unapplied: [],
    });
  });
});

const CELLS = {
  'a.v': `module s(a, y); input [1:0] a; output y; assign y = a[0] ? ~a[1] : ^{2{a}} & 1'b1; endmodule
    module m(input ck, input [1:0] a, output y, output [1:0] z); s u(.a(a), .y(n)); MIX g(n, a[1], q, d, ); nand #1 (e, d, n);
    FF f(ck, e, q); INV o(.A(q), .Y(k)); TRI t(k, n, y); WIDE w(a, z); always @(posedge ck) r <= q; endmodule`,
  'a.lib': LIBRARY,
  'a.sdc': `create_clock -period [expr 2 * (3 + 1)] -waveform {0 4} ck
    foreach p [all_inputs -no_clocks] { set_input_delay 1 -clock ck $p }
    set_output_delay 1 -clock ck "y z[*]"; set_load 1 [get_nets n]; set_false_path -from f/CK -through o -to [get_clocks *]`,
};
const BENCH = { 'a.bench': 'INPUT(a)\nOUTPUT(y)\nq = DFF(y)\nn = NOT(q)\ny = NAND(a, n)' };
const PIECES = ['', ...'(){}[]"\\;:,.$#`\'*-09x \n'.split(''), '/*', '99999999999', '__proto__', 'endmodule'];

test.each([['a.bench', BENCH], ...Object.keys(CELLS).map((name) => [name, CELLS])])(
  'a damaged %s is read or refused with a place',
  (name, files) => {
    expect(errorsOf(files)).toBe('');
    const edits = fc.array(fc.tuple(fc.nat(files[name].length), fc.nat(6), fc.constantFrom(...PIECES)), {
      minLength: 1,
      maxLength: 3,
    });
    const property = fc.property(edits, (list) => {
      const text = list.reduce(
        (old, [at, cut, piece]) => old.slice(0, at) + piece + old.slice(at + cut),
        files[name],
      );
      expect(errorsOf({ ...files, [name]: text })).toMatch(/^(a\.\w+:|$)/);
    });
    fc.assert(property, { seed: 9, numRuns: 400 });
  },
);
