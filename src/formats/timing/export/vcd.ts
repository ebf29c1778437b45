/** A simulated pattern pair as a value change dump. */
import { RISE } from '../../../engine/timing/cells';
import type { Simulation } from '../../../engine/timing/formal/findings';
import type { Netlist } from '../../../engine/timing/netlist';
import { printable } from './names';

const TICKS_PER_NS = 100_000;

/** Base 90 from `%`, which leaves out the `$` of keywords and the `#` of times. */
function codeOf(net: number): string {
  return String.fromCharCode(37 + (net % 90)) + (net >= 90 ? codeOf(Math.floor(net / 90) - 1) : '');
}

const nameOf = (name: string) => printable(name).replaceAll('$', '_');

export function writeVcd(
  netlist: Netlist,
  simulation: Pick<Simulation, 'initial' | 'transitionsOf'>,
): string {
  const { netNames } = netlist;
  const changes = netNames
    .flatMap((_, net) => simulation.transitionsOf(net).map(({ time, edge }) => ({ net, time, edge })))
    .sort((a, b) => a.time - b.time);
  // The first pattern needs a stretch of its own.
  const lead = Math.ceil(1 - Math.min(0, changes.at(0)?.time ?? 0));
  const lines = [
    `$comment Time 0 of the timing report is at ${lead} ns. $end`,
    '$timescale 10 fs $end',
    `$scope module ${nameOf(netlist.name)} $end`,
    ...netNames.map((name, net) => `$var wire 1 ${codeOf(net)} ${nameOf(name)} $end`),
    '$upscope $end',
    '$enddefinitions $end',
    '#0',
    '$dumpvars',
    ...netNames.map((_, net) => `${simulation.initial[net]}${codeOf(net)}`),
    '$end',
  ];
  let now = 0;
  for (const { net, time, edge } of changes) {
    const tick = Math.round((time + lead) * TICKS_PER_NS);
    if (tick > now) lines.push(`#${(now = tick)}`);
    lines.push(`${edge === RISE ? 1 : 0}${codeOf(net)}`);
  }
  return `${lines.join('\n')}\n#${now + TICKS_PER_NS}\n`;
}
