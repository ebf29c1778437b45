import { expect, test } from 'vitest';
import { calculate } from './sdc/arithmetic';
import { errorsOf, LIBRARY, read } from './test-support';

const VERILOG =
  'module m(input ck, input [1:0] a, output y, z); MIX g(a[0], a[1], q, d, z); INV i(ck, kn); FF f(kn, d, q); INV o(q, y); endmodule';
const files = (sdc) => ({
  'a.v': VERILOG,
  'a.lib': LIBRARY,
  'a.sdc': `set_units -time ns\ncreate_clock -period 10 [get_ports ck]\n${sdc}`,
});

test.each([
  ['7 / 2', '3'],
  ['7 / 2.', '3.5'],
  ['-(1 + 2) * 2 ** 2', '-12'],
  ['max(1, 2.0) > 1 ? double(4) : 0', '4.0'],
])('%s is %s', (text, value) => expect(calculate(text)).toBe(value));

test('variables, loops, globs and options', () => {
  const { netlist, unapplied, period } = read(
    files(`set t 2; # note
      foreach p {a[0] {a[1]}} { set_input_delay [expr {$t * 1.5}] -clock ck \\
        [get_ports $p]; incr t }
      set_input_delay -fall -max 1 -clock [get_clocks c*] a[0]
      if {$t == 4} { set_input_transition .5 "a\\[*\\]" } else { nonsense }
      set_output_delay 2 -clock ck [remove_from_collection [all_outputs] [get_ports z]]
      set_load 4 y`),
  );
  expect([unapplied, period]).toEqual([[], 10]);
  expect(netlist.starts).toMatchObject([
    { arrival: [4.5, 4.5], slew: [0.5, 0.5] },
    { arrival: [3, 1] },
    { arrival: [5.1, 5.2] },
  ]);
  expect(netlist.ends.slice(0, 2).map(({ required }) => required[0])).toEqual([8, Infinity]);
  expect(netlist.load[2 * netlist.netNames.indexOf('y')]).toBeCloseTo(0.004, 9);
});

test('an inverted clock captures the inputs after half a period, and itself after a whole one', () => {
  const { ends, exceptions } = read(files('set_input_delay 0 -clock ck a')).netlist;
  expect(ends.slice(2).map(({ name, required }) => [name, required[0]])).toEqual([
    ['f/D', 5],
    ['f/D', 15],
  ]);
  expect(exceptions).toEqual([
    { from: [2], through: [], to: [2] },
    { from: [0, 1], through: [], to: [3] },
  ]);
});

test('false paths', () => {
  const { netlist } = read(
    files('set_false_path -from [all_registers] -through [get_pins o/Y] -to y\nset_false_path -from a -to z'),
  );
  expect(netlist.exceptions.slice(2)).toEqual([
    { from: [2], through: [[netlist.netNames.indexOf('y')]], to: [0] },
    { from: [0, 1], through: [], to: [1] },
  ]);
});

test.each([
  ['set_multicycle_path 2 -to y', /not supported/],
  ['set_load 1 [exec ls]', /"exec" is not supported/],
  ['set_load [expr constructor(1)] y', /not arithmetic/],
  ['set_load $none y', /not set/],
  ['set_load 1 {y w}', /in part.*"w"/],
  ['set_input_delay -min 1 a', /hold/],
  ['set_false_path -rise_from a', /-rise_from/],
  ['set_false_path -from y', /No timed path/],
  ['set_false_path -through o/A', /readers/],
])('%s is listed', (text, reason) => {
  expect(read(files(text)).unapplied).toMatchObject([
    { place: { line: 3 }, text, reason: expect.stringMatching(reason) },
  ]);
});

test.each([
  ['set a {', /:3:7.*never closed/],
  ['['.repeat(999), /nest 100/],
  ['set a {foreach x 1 $a}; foreach x 1 $a', /nest 100/],
  ['set a x; for {} 1 {} {set a $a$a}', /at most/],
])('fault %#', (text, message) => expect(errorsOf(files(text))).toMatch(message));
