/** OpenSTA as an oracle for static timing. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Prints a notice when it is absent. */
export function hasOpenSta(): boolean {
  const present = spawnSync('sta', ['-version']).status === 0;
  if (!present) console.warn('Skipped: OpenSTA is not installed.');
  return present;
}

/** The text of each file. */
export interface StaDesign {
  top: string;
  verilog: string;
  liberty: string;
  sdc: string;
}

/** The latest arrival and the least slack over all ends, in the library's unit of time. */
export function runOpenSta({ top, verilog, liberty, sdc }: StaDesign): { arrival: number; slack: number } {
  const script = [
    'read_liberty cells.lib',
    'read_verilog design.v',
    `link_design ${top}`,
    'read_sdc design.sdc',
    // Two paths to each end, because the edge with the least slack need not be the later one.
    'report_checks -path_delay max -group_count 100000 -endpoint_count 2 -format end -digits 6',
  ].join('\n');
  const folder = mkdtempSync(join(tmpdir(), 'kiln-opensta-'));
  try {
    const files = { 'cells.lib': liberty, 'design.v': verilog, 'design.sdc': sdc, 'run.tcl': `${script}\n` };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    const { stdout, stderr } = spawnSync('sta', ['-no_init', '-no_splash', '-exit', 'run.tcl'], {
      cwd: folder,
      encoding: 'utf8',
      timeout: 60_000,
    });
    const rows = [...stdout.matchAll(/(-?[\d.]+) +(-?[\d.]+) \((?:MET|VIOLATED)\)/g)];
    if (rows.length === 0) throw new Error(`OpenSTA timed no path:\n${stderr}${stdout.slice(-500)}`);
    return {
      arrival: Math.max(...rows.map((row) => Number(row[1]))),
      slack: Math.min(...rows.map((row) => Number(row[2]))),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
