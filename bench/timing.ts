/** Reading and timing a large netlist as a whole process, beside OpenSTA. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { generateCircuit, type GeneratedCircuit } from '../src/engine/timing/generate';
import { hasOpenSta } from '../src/testing/opensta';
import { dataPath } from '../src/testing/shared-data';
import { timeKiln, timeProcess } from './process';
import { printTable, verdict } from './table';

const GATES = 38_000;
const RUNS = 3;

/** In the cells of the osu018 library. */
function mappedVerilog({ inputs, outputs, gates }: GeneratedCircuit): string {
  const ports = new Set(outputs);
  return [
    `module top(${[...inputs, ...outputs].join(', ')});`,
    ...inputs.map((net) => `input ${net};`),
    ...gates.map(({ output }) => `${ports.has(output) ? 'output' : 'wire'} ${output};`),
    ...gates.map(
      ({ kind, output, inputs: [a, b] }) =>
        `${kind.toUpperCase()}2X1 u_${output} (.A(${a}), .B(${b}), .Y(${output}));`,
    ),
    'endmodule\n',
  ].join('\n');
}

export function timingPeer(): void {
  if (!hasOpenSta()) return;
  const folder = mkdtempSync(join(tmpdir(), 'kiln-timing-'));
  try {
    const [verilog, script] = ['top.v', 'run.tcl'].map((name) => join(folder, name));
    const [liberty, sdc] = ['osu018_stdcells.lib', 'constraints.sdc'].map((name) =>
      dataPath('timing', 'osu018', name),
    );
    writeFileSync(
      verilog,
      mappedVerilog(generateCircuit({ inputs: 500, gates: GATES, levels: 50, seed: 1 })),
    );
    writeFileSync(
      script,
      `read_liberty {${liberty}}\nread_verilog {${verilog}}\nlink_design top\nread_sdc {${sdc}}\nreport_checks -digits 6\n`,
    );
    const peer = timeProcess('sta', ['-no_init', '-no_splash', '-exit', script], RUNS);
    const kiln = timeKiln<{ topological: number }>(['timing', verilog, liberty, sdc], RUNS);
    printTable('Static timing beside OpenSTA', [
      {
        Gates: GATES,
        'Kiln (s)': kiln.seconds.toFixed(2),
        'OpenSTA (s)': peer.seconds.toFixed(2),
        'Kiln arrival (ns)': kiln.result.topological.toFixed(6),
        'OpenSTA arrival (ns)': /([\d.]+) +data arrival time/.exec(peer.stdout)?.[1] ?? 'none',
        'No slower': verdict(kiln.seconds <= peer.seconds),
      },
    ]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
