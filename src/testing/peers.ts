/** The outside programs and files that tests compare Kiln with, or run it in. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { firefoxPath } from './browser';

export const OSU_CELLS = '/usr/share/qflow/tech/osu018/osu018_stdcells.sp';

const answers = (command: string, flag: string) => () => spawnSync(command, [flag]).status === 0;

/** By the name of Debian's package. */
const PEERS = {
  ngspice: answers('ngspice', '--version'),
  opensta: answers('sta', '-version'),
  iverilog: answers('iverilog', '-V'),
  klayout: answers('klayout', '-v'),
  tcl: () => spawnSync('tclsh', { input: '' }).status === 0,
  'firefox-esr': () => answers(firefoxPath() ?? 'firefox-esr', '--version')(),
  'qflow-tech-osu018': () => existsSync(OSU_CELLS),
};

/** An absent peer gets a notice, or under `KILN_REQUIRE_PEERS` fails the tests that would skip. */
export function hasPeer(name: keyof typeof PEERS): boolean {
  if (PEERS[name]()) return true;
  if (process.env.KILN_REQUIRE_PEERS)
    throw new Error(`${name} is not installed, and KILN_REQUIRE_PEERS is set.`);
  console.warn(`Skipped: ${name} is not installed.`);
  return false;
}
