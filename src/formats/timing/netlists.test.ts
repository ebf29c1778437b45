import { expect, test } from 'vitest';
import { errorsOf, evaluate, read } from './test-support';

const names = (points) => points.map(({ name }) => name);
const wrap = (body) => ({ 'a.v': `module m(input [3:0] a, output [3:0] y);\n${body}\nendmodule` });

test('.bench: numbers as names, wide gates, a net read twice, an input that is an output', () => {
  const text = 'input(1)\nINPUT( 2 )\nOUTPUT(1)\nOUTPUT(4) # note\n4 = buff(3)\n3=NAND(1,1,2,2,2,2,2,2,2)';
  const { netlist, placeOfGate } = read({ 'a.bench': text });
  expect([0, 1, 2, 3].map((pattern) => evaluate(netlist, pattern))).toEqual([1, 1, 3, 2]);
  expect(netlist.gateNames).toEqual(['3', '4']);
  expect(placeOfGate(0).line).toBe(6);
});

test.each([
  ['assign y = a;', (a) => a],
  ['assign {y[1:0], y[3:2]} = {a[3:2], a[1], a[0]};', (a) => ((a << 2) | (a >> 2)) & 15],
  ["assign y = {{2{a[0]}}, 2'b10};", (a) => (a & 1) * 12 + 2],
  ['assign y = ~a[1:0];', (a) => 15 - (a & 3)],
  ["assign y = a & 4'hC | a ^ 4'd5 & 4'o7;", (a) => (a & 12) | (a ^ 5)],
  ['assign y = a[0] ? ~a : a ~^ 3;', (a) => (a & 1 ? ~a : ~(a ^ 3)) & 15],
  [
    'assign y = {&a, ~|a, !a[0], a[1] && a[3:2]};',
    (a) => (a === 15) * 8 + (a === 0) * 4 + (~a & 1) * 2 + (a & 2 && a > 3),
  ],
  ['wire \\a[1]\t= a[3]; assign y = {\\a[1]\n, a[1]};', (a) => (a >> 3) * 2 + ((a >> 1) & 1)],
  ['localparam W = 2 * 2; wire [0:W-1] r = a; assign y = r[0];', (a) => a >> 3],
  [
    '(* keep *) nand #(1,2) g(y[0], a[0], a[1]), (y[1], a[2], 1); not #1.5 (y[2], y[3], a[3]);',
    (a) => ((a & 3) !== 3) + (a & 4 ? 0 : 2) + (a & 8 ? 0 : 12),
  ],
  [
    'supply0 z; NAND2 u(.B(a[0]), .A(~a[1]), .Y(n)); INV v(n, k); TAP t(.VPWR(z)); assign y = {k, z};',
    (a) => ((a & 3) === 1) * 2,
  ],
  ['`define W 1\n`ifdef X\nbad\n`elsif W\nassign y = a[`W];\n`else\nbad\n`endif', (a) => (a >> 1) & 1],
])('%s', (body, expected) => {
  const { netlist } = read(wrap(body));
  for (let a = 0; a < 16; a++) expect(evaluate(netlist, a)).toBe(expected(a));
});

const ADDER = `\`timescale 1ns/1ps
module half(s, c, x); output s, c; input [1:0] x; xor g(s, x[0], x[1]); and h(c, x[0], x[1]); endmodule
module full(input a, b, c, output [1:0] n); half p(s, k, {a, b}); half q(.x({s, c}), .s(n[0]), .c(l)); or (n[1], k, l); endmodule`;

test('a hierarchy is flattened from its top', () => {
  const { netlist } = read({ 'a.v': ADDER });
  expect([0, 1, 2, 3, 4, 5, 6, 7].map((pattern) => evaluate(netlist, pattern))).toEqual([
    0, 1, 1, 2, 1, 2, 2, 3,
  ]);
  expect(netlist.gateNames).toContain('q/g');
  expect(read({ 'a.v': ADDER }, { top: 'half' }).netlist.gateNames).toEqual(['g', 'h']);
});

test('a flip-flop cuts a loop, and its clock tree is left out', () => {
  const { netlist, flipFlops } = read({
    'a.v': `module dff(C, Q, D); input C, D; output Q; reg Q; always @(posedge C) Q <= D; endmodule
      module m(input ck, output q); buf (k, ck); dff f(k, q, d); not g(d, q); endmodule`,
  });
  expect([flipFlops, netlist.gateNames, names(netlist.starts), names(netlist.ends)]).toEqual([
    1,
    ['g'],
    ['f/Q_reg/Q'],
    ['q', 'f/Q_reg/D'],
  ]);
});

const tower = (levels, copies) =>
  Array.from(
    { length: levels },
    (_, n) => `module m${n}(input a); ${`m${n + 1} u(a); `.repeat(copies)}endmodule\n`,
  ).join('') + `module m${levels}(input a); endmodule`;

test.each([
  [{ 'a.bench': 'OUTPUT(a)\na = NOT(c)\nb = NOT(a)\nc = NOT(b)' }, /a.bench:3:1.*loop: b → c → a → b/],
  [{ 'a.bench': 'OUTPUT(a)\na = NOT(c)' }, /:2:1.*Nothing drives the net "c"/],
  [{ 'a.bench': 'INPUT(a)\na = FOO(c)' }, /:2:1.*no gate "FOO"/],
  [wrap('assign y = a; not g(y[0], a[1]);'), /two drivers: the input "a\[0\]" and "g"/],
  [wrap('NAND3 u(a[0], y[0]);'), /:2:1.*no cell or module named "NAND3".*"NAND2"/],
  [wrap('INV u(.I(a[0]), .Y(y[0]));'), /no pin "I"/],
  [wrap('assign y = a; INV u(.Y(n));'), /"u\/A" is not connected/],
  [wrap('assign y = a[4];'), /not a part of "a"/],
  [wrap('assign y = a + 1;'), /:2:14.*found "\+"/],
  [wrap('m u(a, y);'), /contains itself/],
  [wrap('wire [99999999:0] w;'), /65536 bits/],
  [wrap(`assign y = ${'('.repeat(9999)}a;`), /nest 100/],
  [{ 'a.v': tower(40, 2) }, /expands to more/],
  [{ 'a.v': tower(99, 1) }, /nest 64/],
])('fault %#', (files, message) => expect(errorsOf(files)).toMatch(message));
