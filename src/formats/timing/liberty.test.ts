import { expect, test } from 'vitest';
import { primitiveCell } from '../../engine/timing/library/built-in';
import { errorsOf, evaluate, LIBRARY, read } from './test-support';

const files = (ports, body, library = LIBRARY) => ({
  'a.v': `module m(${ports}); ${body} endmodule`,
  'a.lib': library,
});
const INVERTER = ['input a, output y', 'INV u(.A(a), .Y(y), .P(a));'];
const near = (numbers) => numbers.map((number) => expect.closeTo(number / 1000, 9));

test('tables are turned to slew by load, in ns and pF', () => {
  const { netlist } = read(files(...INVERTER));
  const [{ sense, responses }] = netlist.types[0].arcs;
  expect([sense, responses[1]]).toEqual(['negative', undefined]);
  expect(responses[0].delay).toEqual({
    rows: near([10, 20, 30]),
    columns: near([1, 2]),
    values: near([1, 4, 2, 5, 3, 6]),
  });
  expect(responses[0].slew).toMatchObject({ columns: near([3, 4]), values: near([7, 8, 7, 8]) });
  expect([...netlist.load]).toEqual(near([2, 3, 0, 0]));
});

test('a wire-load model adds its capacitance, and ln 2 × RC', () => {
  const model =
    'default_wire_load : w; wire_load(w) { capacitance : 0.5; resistance : 2; fanout_length(1, 2); } type(two)';
  const { netlist } = read(files(...INVERTER, LIBRARY.replace('type(two)', model)));
  expect([...netlist.load]).toEqual(near([3, 4, 1, 1]));
  expect(netlist.types[0].arcs[0].responses[0].delay.values[0]).toBeCloseTo(0.001 + Math.LN2 * 4 * 0.004, 9);
});

test('each output is a gate with its function', () => {
  const { netlist } = read(files('input a, b, c, output x, y, z', 'MIX u(a, b, c, x, y); TIE t(z);'));
  expect([0, 1, 2, 3, 4, 5, 6, 7].map((pattern) => evaluate(netlist, pattern))).toEqual([
    5, 5, 5, 7, 5, 7, 5, 1,
  ]);
});

test('a bus is paired bit by bit', () => {
  const { netlist } = read(files('input [1:0] a, output [1:0] y', 'WIDE u(.A(a), .Y(y));'));
  expect([0, 1, 2, 3].map((pattern) => evaluate(netlist, pattern))).toEqual([3, 2, 1, 0]);
  expect(netlist.load[2 * netlist.netNames.indexOf('a[0]')]).toBeCloseTo(0.005, 9);
});

test('tristates on one net are one gate, and a cell may lack a function', () => {
  const { netlist } = read(files('input a, b, output y', 'TRI p(a, b, n); TRI q(b, a, n); DARK d(n, y);'));
  expect(netlist.types.map(({ pins, logic, arcs }) => [pins, logic, arcs.length])).toEqual([
    [['p/A', 'p/E', 'q/A', 'q/E'], undefined, 4],
    [['A'], undefined, 1],
  ]);
});

test('a flip-flop launches after its delay and captures with its setup table', () => {
  const { starts, ends } = read(files('input c, d, output q', 'FF f(c, d, q);')).netlist;
  expect(starts).toMatchObject([
    { name: 'd' },
    { name: 'f/Q', arrival: near([100, 200]), slew: near([10, 20]) },
  ]);
  expect(ends[1]).toMatchObject({
    required: [Infinity, Infinity],
    setup: [{ values: near([1, 3, 2, 4]) }, undefined],
  });
});

test('a given cell replaces the one in the library', () => {
  const cell = primitiveCell('not', 1);
  expect(read(files('input a, output y', 'INV u(a, y);'), { cells: [cell] }).netlist.types).toEqual([
    cell.type,
  ]);
});

test('a broken cell matters only when it is used', () => {
  expect(errorsOf(files('output y', 'BROKEN u(y);'))).toMatch(/a.lib:\d+.*lacks a "\)"/);
  expect(errorsOf(files(...INVERTER, LIBRARY.replace('4, 5, 6', '4')))).toMatch(/4 values.*call for 6/);
  expect(errorsOf(files(...INVERTER, LIBRARY.slice(0, -1)))).toMatch(/a.lib:2:1.*never ends/);
});
