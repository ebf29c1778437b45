/** A Verilog testbench that applies a witness's two patterns and checks every end after each. */
import type { Logic } from '../../../engine/timing/cells';
import type { Witness } from '../../../engine/timing/formal/findings';
import type { Netlist } from '../../../engine/timing/netlist';
import { printable } from './names';

const OPERATORS = { and: ' & ', or: ' | ', xor: ' ^ ' };

/** A preprocessor reads macros, strings and comments even inside an escaped name. */
const inert = (name: string) => printable(name).replaceAll(/[`"\\]|\/(?=[/*])/g, '_');
/** Escaped always, which also covers keywords. */
const identifier = (name: string) => `\\${inert(name)} `;

/** A port, a bit of one, or `instance/pin`. */
function pathTo(name: string): string {
  const [, base = name, bit = ''] = /^(.+)(\[\d+\])$/.exec(name) ?? [];
  return `dut.${base.split('/').map(identifier).join('.')}${bit}`;
}

type Terminal = { name: string; net: number };

/** The flip-flop `q_reg` of an `always` block is no instance: its output is the variable `q`, and its input a net. */
function pathsInModule({ ends, netNames }: Netlist): (terminal: Terminal) => string {
  const inferred = new Set(
    ends.filter(({ name, setup }) => !setup && name.endsWith('_reg/D')).map(({ name }) => name),
  );
  return ({ name, net }) => {
    if (inferred.has(name)) return /^1'b[01]$/.test(netNames[net]) ? netNames[net] : pathTo(netNames[net]);
    return pathTo(inferred.has(name.replace(/Q$/, 'D')) ? name.slice(0, -'_reg/Q'.length) : name);
  };
}

function formula(logic: Logic, inputs: string[]): string {
  if (logic.op === 'input') return inputs[logic.pin];
  if (logic.op === 'constant') return `1'b${Number(logic.value)}`;
  if (logic.op === 'not') return `(~${formula(logic.of, inputs)})`;
  return `(${logic.of.map((each) => formula(each, inputs)).join(OPERATORS[logic.op])})`;
}

function logicOf(netlist: Netlist): string[] {
  const { types, gateType, gateOutput, firstInput, inputs } = netlist;
  return [
    ...netlist.netNames.map((name, net) => `wire n${net}; // ${inert(name)}`),
    ...netlist.constants.map(({ net, value }) => `assign n${net} = 1'b${Number(value)};`),
    ...Array.from(gateOutput, (net, gate) => {
      const { logic } = types[gateType[gate]];
      const pins = Array.from(inputs.subarray(firstInput[gate], firstInput[gate + 1]), (each) => `n${each}`);
      return `assign n${net} = ${logic ? formula(logic, pins) : "1'bx"};`;
    }),
  ];
}

/** With `hasModule` it tests the user's Verilog module. Otherwise the gates are written into the testbench. */
export function writeTestbench(netlist: Netlist, witness: Witness, hasModule: boolean): string {
  const { starts, ends } = netlist;
  const signal = hasModule ? pathsInModule(netlist) : ({ net }: Terminal) => `n${net}`;
  const wait = Math.ceil(10 + 4 * witness.delay + netlist.gateNames.length);
  const apply = (label: string, values: Uint8Array, expected: Uint8Array) => [
    `// The ${label} pattern`,
    ...starts.map((start, index) => `force ${signal(start)} = 1'b${values[index]};`),
    `#${wait};`,
    ...ends.map((end, index) => `check(${signal(end)}, 1'b${expected[index]}, "${inert(end.name)}");`),
  ];
  const longest = ends.reduce((most, { name }) => Math.max(most, name.length), 1);
  const steps = [
    'failures = 0;',
    ...apply('first', witness.before, witness.endsBefore),
    ...apply('second', witness.after, witness.endsAfter),
    'if (failures == 0) $display("PASS");',
    'else $display("FAIL: %0d wrong values", failures);',
    '$finish;',
  ];
  const body = [
    ...(hasModule ? [`${identifier(netlist.name)}dut ();`] : logicOf(netlist)),
    'integer failures;',
    '',
    `task check(input found, input expected, input [${8 * longest}:1] name);`,
    '  if (found !== expected) begin',
    '    failures = failures + 1;',
    '    $display("%0s is %b, not %b", name, found, expected);',
    '  end',
    'endtask',
    '',
    'initial begin',
    ...steps.map((line) => `  ${line}`),
    'end',
  ];
  return [
    `// The patterns that take ${witness.delay.toFixed(4)} ns in ${inert(netlist.name)}`,
    hasModule
      ? '// Compile this with the netlist and the models of its cells.'
      : '// This needs no other file.',
    '`timescale 1ns / 1ps',
    'module kiln_witness;',
    ...body.map((line) => line && `  ${line}`),
    'endmodule',
    '',
  ].join('\n');
}
