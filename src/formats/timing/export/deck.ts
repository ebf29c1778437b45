/** A SPICE deck that replays a witness at transistor level and measures its delay. */
import { FALL, RISE } from '../../../engine/timing/cells';
import type { Simulation, Transition } from '../../../engine/timing/formal/findings';
import { replayRegion } from '../../../engine/timing/library/replay-region';
import { SLEW_SHARE } from '../../../engine/timing/library/tables';
import type { Netlist } from '../../../engine/timing/netlist';
import { countOf } from '../../numbers';
import { DeckCells, SUPPLY_NODE, type OwnCells } from './deck-cells';
import { plainNamer, printable } from './names';

export interface ReplayDeck {
  text: string;
  /** The event simulation's delay, in ns. */
  witnessed: number;
  gates: number;
  /** What makes the deck differ from the design. */
  notes: string[];
}

/** An ideal step would stall the simulator. In ns. */
const SHORTEST_RAMP = 0.002;
const MOST_SHOWN = 8;

const short = (value: number) => Number(value.toPrecision(7));
const halfRamp = ({ slew }: Transition) => Math.max(slew / SLEW_SHARE, SHORTEST_RAMP) / 2;

/** Ramps that overlap are cut where they meet. */
function waveform(transitions: Transition[], lead: number, volts: number): string {
  const points = transitions.flatMap((each, index) => {
    const [before, after] = [transitions[index - 1], transitions[index + 1]];
    const half = halfRamp(each);
    const back = before ? Math.min(half, 0.49 * (each.time - before.time)) : half;
    const ahead = after ? Math.min(half, 0.49 * (after.time - each.time)) : half;
    const sign = each.edge === RISE ? 1 : -1;
    return [-back, ahead].map(
      (by) => `${short(lead + each.time + by)}n ${short((volts * (1 + (sign * by) / half)) / 2)}`,
    );
  });
  return `PWL(${points.join(' ')})`;
}

/** Undefined when no end moves. */
export function writeReplayDeck(
  netlist: Netlist,
  simulation: Simulation,
  own?: OwnCells,
): ReplayDeck | undefined {
  if (simulation.end < 0) return undefined;
  const { types, gateType, gateOutput, firstInput, inputs, load } = netlist;
  const cells = new DeckCells(own);
  const { volts } = cells;
  const region = replayRegion(netlist, simulation);
  const [plainNet, plainGate] = [plainNamer(), plainNamer()];
  const nodes = new Map<number, string>();
  const nodeOf = (net: number) => {
    if (!nodes.has(net)) nodes.set(net, plainNet(`n_${netlist.netNames[net]}`));
    return nodes.get(net) ?? '';
  };
  const end = netlist.ends[simulation.end].net;
  nodeOf(end);

  /** By driven net, the load that no transistor of the deck provides. */
  const rest = new Map<number, number>();
  const instances = region.gates.flatMap((gate) => {
    const cell = cells.of(types[gateType[gate]]);
    if (!cell) return [];
    const output = gateOutput[gate];
    const pins = Array.from(inputs.subarray(firstInput[gate], firstInput[gate + 1]), (net, pin) => {
      const left = rest.get(net);
      if (left !== undefined) rest.set(net, left - cell.capacitance[pin]);
      else if (simulation.transitionsOf(net).length === 0) return simulation.initial[net] ? SUPPLY_NODE : '0';
      return nodeOf(net);
    });
    rest.set(output, (load[2 * output + RISE] + load[2 * output + FALL]) / 2);
    const name = plainGate(`X${netlist.gateNames[gate]}`);
    return [`${name} ${cell.connect(pins, nodeOf(output), `open_${name}`)}`];
  });

  const sourced = [...nodes.keys()].filter((net) => !rest.has(net));
  const ramps = sourced.flatMap((net) => simulation.transitionsOf(net));
  const lead =
    Math.ceil(10 * ramps.reduce((most, each) => Math.max(most, halfRamp(each) - each.time), 0) + 0.5) / 10;
  const last = ramps.reduce((most, each) => Math.max(most, each.time + halfRamp(each)), simulation.delay);
  const first = ramps.reduce((least, { time }) => Math.min(least, time), simulation.delay);
  // Stand-ins may be much slower than the cells that they stand for.
  const stop = short(lead + last + (cells.standIns.size > 0 ? 2 : 0.5) * (simulation.delay - first) + 0.2);
  const listed = (names: Set<string>) => [...names].map(printable).join(', ');
  const notes = [
    cells.standIns.size > 0 &&
      `Static CMOS stand-ins, made from their functions, replace ${countOf(cells.standIns.size, 'cell')}. Their delay is only a rough check.`,
    cells.missing.size > 0 &&
      `These cells have no function, so sources replace them: ${listed(cells.missing)}.`,
    !region.complete && 'Sources that follow the event simulation replace the gates far from the path.',
  ].filter((note) => note !== false);
  const path = simulation.hops.map(({ net }) => net).filter((net) => nodes.has(net) && net !== end);
  const stride = Math.ceil(path.length / (MOST_SHOWN - 1));
  const shown = [...path.filter((_, at) => at % stride === 0), end];
  const edges = simulation.transitionsOf(end).length;
  const measure = (name: string, crossing: number | 'LAST') =>
    `.measure tran ${name} TRIG AT=${lead}n TARG v(${nodeOf(end)}) VAL=${volts / 2} CROSS=${crossing}`;
  const lines = [
    `* Replay of the witness of ${printable(netlist.name)}`,
    `* ${instances.length} of ${countOf(gateOutput.length, 'gate')}. Time 0 of the timing report is at ${lead} ns.`,
    ...notes.map((note) => `* ${note}`),
    ...cells.lines(),
    '* Inputs',
    ...sourced.map(
      (net) => `V${nodeOf(net)} ${nodeOf(net)} 0 ${waveform(simulation.transitionsOf(net), lead, volts)}`,
    ),
    '* Gates',
    ...instances,
    '* Ports, wires and the pins of other gates',
    ...[...rest].flatMap(([net, left]) =>
      left > 1e-6 ? [`C${nodeOf(net)} ${nodeOf(net)} 0 ${short(left)}p`] : [],
    ),
    '.options chgtol=1e-16',
    `.tran ${short(Math.min(stop / 100, Math.max(stop / 2000, 0.01)))}n ${stop}n`,
    `.print tran ${shown.map((net) => `v(${nodeOf(net)})`).join(' ')}`,
    measure('delay', 'LAST'),
    ...(edges > 1 ? [measure('same_edge', edges)] : []),
    `.measure tran witnessed PARAM='${short(simulation.delay)}e-9'`,
    '.end',
  ];
  return { text: `${lines.join('\n')}\n`, witnessed: simulation.delay, gates: instances.length, notes };
}
