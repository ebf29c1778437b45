import type { Netlist } from '../../engine/timing/netlist';
import { formatDiagnostic, InputError, Report } from '../diagnostic';
import { holds } from './liberty/read-function';
import { readTimingInput, type TimingSettings } from './read';

const sources = (files: Record<string, string>) =>
  Object.entries(files).map(([name, text]) => ({ name, text }));

export function read(files: Record<string, string>, settings?: TimingSettings) {
  const report = new Report();
  return {
    ...readTimingInput(sources(files), report, settings),
    warnings: report.diagnostics.map(formatDiagnostic),
  };
}

/** The errors, or an empty string if the files are read. */
export function errorsOf(files: Record<string, string>): string {
  const report = new Report();
  try {
    readTimingInput(sources(files), report);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return report.diagnostics
    .filter(({ severity }) => severity === 'error')
    .map(formatDiagnostic)
    .join('\n');
}

/** The ends' values as a binary number, given the starts' as one. */
export function evaluate(netlist: Netlist, pattern: number): number {
  const values = new Uint8Array(netlist.netNames.length);
  for (const { net, value } of netlist.constants) values[net] = Number(value);
  netlist.starts.toReversed().forEach(({ net }, bit) => (values[net] = (pattern >> bit) & 1));
  netlist.gateType.forEach((type, gate) => {
    const inputs = netlist.inputs.subarray(netlist.firstInput[gate], netlist.firstInput[gate + 1]);
    const { logic } = netlist.types[type];
    values[netlist.gateOutput[gate]] = Number(
      logic &&
        holds(
          logic,
          inputs.reduce((sum, net, pin) => sum | (values[net] << pin), 0),
        ),
    );
  });
  return netlist.ends.reduce((sum, { net }) => 2 * sum + values[net], 0);
}

const DELAYS =
  'cell_rise(scalar) { values("100"); } cell_fall(scalar) { values("200"); } rise_transition(scalar) { values("10"); } fall_transition(scalar) { values("20"); }';
const arc = (from: string, type = 'combinational'): string =>
  `timing() { related_pin : "${from}"; timing_type : ${type}; ${DELAYS} }`;
const flipFlop = (name: string, edge: string): string => `cell(${name}) {
  ff(S, SN) { next_state : "D"; clocked_on : "CK"; }
  pin(CK) { direction : input; }
  pin(D) { direction : input; timing() { related_pin : CK; timing_type : setup_${edge};
    rise_constraint(check) { values("1, 2", "3, 4"); } } }
  pin(Q) { direction : output; function : "S"; ${arc('CK', `${edge}_edge`)} } }`;

export const LIBRARY = `/* a } in a comment */
library(small) {
  time_unit : "1ps"
  capacitive_load_unit(1, ff)
  lu_table_template(turned) { variable_1 : total_output_net_capacitance; variable_2 : input_net_transition;
    index_1("1, 2"); index_2("10, 20, 30"); }
  lu_table_template(line) { variable_1 : total_output_net_capacitance; index_1("1, 2"); }
  lu_table_template(check) { variable_1 : related_pin_transition; variable_2 : constrained_pin_transition;
    index_1("0, 10"); index_2("0, 20"); }
  type(two) { bit_from : 1; bit_to : 0; }
  cell("INV") { pg_pin(P) { note : "}"; } pin(A) { direction : input
    capacitance : 2
    fall_capacitance : 3 }
    pin(Y) { direction : output; function : "A'"; timing() { related_pin : A;
      cell_rise(turned) { values("1, 2, 3", \\
        "4, 5, 6"); } rise_transition(line) { index_1("3, 4"); values("7, 8"); } } } }
  cell(MIX) { pin(A, B, C) { direction : input; }
    pin(X) { direction : output; function : "(A B)' + !C"; ${arc('A B C')} }
    pin(Y) { direction : output; function : "A ^ B & C"; ${arc('A B C')} } }
  cell(TRI) { pin(A, E) { direction : input; }
    pin(Y) { direction : output; function : A; three_state : "!E"; ${arc('A')} ${arc('E', 'three_state_enable')} } }
  cell(WIDE) { bus(A) { bus_type : two; direction : input; pin(A[0]) { capacitance : 5; } }
    bus(Y) { bus_type : two; direction : output; function : "!A"; ${arc('A')} } }
  cell(DARK) { pin(A) { direction : input; } pin(Y) { direction : output; ${arc('A')} } }
  cell(TIE) { pin(Y) { direction : output; function : "1"; } }
  ${flipFlop('FF', 'rising')}
  ${flipFlop('FFN', 'falling')}
  cell(BROKEN) { pin(Y) { direction : output; function : "(A"; } }
}`;
