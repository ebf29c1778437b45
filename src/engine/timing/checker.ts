/** Replays a witness plainly, with none of the search's code: only the tables are shared. */
import { FALL, NARROWEST_PULSE, RISE, type Edge, type GateType, type Logic } from './cells';
import type { Witness } from './formal/findings';
import { pairResponse } from './library/pair-lookup';
import type { Netlist } from './netlist';
import { lookup } from './static/lookup';

interface Change {
  net: number;
  time: number;
  slew: number;
  edge: Edge;
  cause?: Change;
}

interface Wave {
  initial: boolean;
  changes: Change[];
}

const TOLERANCE = 1e-9;

/** The delay of the replay, and each way in which the witness differs from it. */
export function checkWitness(netlist: Netlist, witness: Witness): { delay: number; faults: string[] } {
  const { starts, ends } = netlist;
  if (witness.before.length !== starts.length || witness.after.length !== starts.length)
    return { delay: 0, faults: [`The patterns must have ${starts.length} values each.`] };
  const waves = replay(netlist, witness);
  const [before, after] = [settle(netlist, witness.before), settle(netlist, witness.after)];
  const faults: string[] = [];
  const delays = ends.map(({ net, name }, end) => {
    const { initial, changes } = waves[net];
    const final = changes.length % 2 === 0 ? initial : !initial;
    if (initial !== before[net] || Number(initial) !== witness.endsBefore[end])
      faults.push(`${name} is ${Number(before[net])} before the switch.`);
    if (final !== after[net] || Number(final) !== witness.endsAfter[end])
      faults.push(`${name} is ${Number(after[net])} after the switch.`);
    return changes.findLast((change) => isTimed(netlist, change, end))?.time ?? -Infinity;
  });
  const latest = delays.reduce((a, b) => Math.max(a, b), -Infinity);
  const delay = latest === -Infinity ? 0 : latest;
  if (!(Math.abs(delay - witness.delay) <= TOLERANCE))
    faults.push(`The replay takes ${delay}, not ${witness.delay}.`);
  for (const { net, edge, arrival } of witness.hops)
    if (
      !waves[net].changes.some(
        (change) => change.edge === edge && Math.abs(change.time - arrival) <= TOLERANCE,
      )
    )
      faults.push(`${netlist.netNames[net]} does not ${edge === RISE ? 'rise' : 'fall'} at ${arrival}.`);
  return { delay, faults };
}

function gatesOf({ types, gateType, gateOutput, firstInput, inputs }: Netlist) {
  return Array.from(gateOutput, (net, gate) => {
    const type = types[gateType[gate]];
    return { type, net, from: type.pins.map((_, pin) => inputs[firstInput[gate] + pin]) };
  });
}

function settle(netlist: Netlist, pattern: Uint8Array): boolean[] {
  const values = netlist.netNames.map(() => false);
  for (const { net, value } of netlist.constants) values[net] = value;
  netlist.starts.forEach(({ net }, start) => (values[net] = pattern[start] === 1));
  for (const { type, net, from } of gatesOf(netlist)) {
    const pins = from.map((input) => values[input]);
    values[net] = valueOf(type.logic, pins) === true;
  }
  return values;
}

/** In three-valued logic: undefined is unknown. */
function valueOf(logic: Logic | undefined, pins: (boolean | undefined)[]): boolean | undefined {
  if (!logic) return false;
  if (logic.op === 'input') return pins[logic.pin];
  if (logic.op === 'constant') return logic.value;
  const parts = (logic.op === 'not' ? [logic.of] : logic.of).map((part) => valueOf(part, pins));
  if (logic.op === 'and' && parts.includes(false)) return false;
  if (logic.op === 'or' && parts.includes(true)) return true;
  if (parts.includes(undefined)) return undefined;
  if (logic.op === 'xor') return parts.filter(Boolean).length % 2 === 1;
  return logic.op === 'not' ? !parts[0] : logic.op === 'and';
}

function replay(netlist: Netlist, { before, after }: Witness): Wave[] {
  const waves = netlist.netNames.map((): Wave => ({ initial: false, changes: [] }));
  for (const { net, value } of netlist.constants) waves[net].initial = value;
  netlist.starts.forEach(({ net, arrival, slew }, start) => {
    const edge = after[start] ? RISE : FALL;
    waves[net].initial = before[start] === 1;
    if (before[start] !== after[start])
      waves[net].changes.push({ net, time: arrival[edge], slew: slew[edge], edge });
  });
  for (const { type, net, from } of gatesOf(netlist)) {
    const inputs = from.map((input) => waves[input]);
    waves[net] = replayGate(type, inputs, net, netlist.load);
  }
  return waves;
}

function replayGate(type: GateType, inputs: Wave[], net: number, loads: Float64Array): Wave {
  const pins = inputs.map(({ initial }) => initial);
  const initial = valueOf(type.logic, pins) === true;
  const events = inputs
    .flatMap(({ changes }, pin) => changes.map((cause) => ({ pin, cause })))
    .sort((a, b) => a.cause.time - b.cause.time);
  const changes: Change[] = [];
  events.forEach(({ pin, cause }, index) => {
    const was = valueOf(type.logic, pins);
    pins[pin] = cause.edge === RISE;
    const edge = valueOf(type.logic, pins) ? RISE : FALL;
    const load = loads[2 * net + edge];
    const alone = pins.map((value, other) => (other === pin ? value : undefined));
    const controlling = valueOf(type.logic, alone) !== undefined;
    let [delay, slew] = singleResponse(type, pin, cause, edge, load);
    const table = type.pairs?.[edge];
    if (was === (edge === RISE)) {
      const overtakes = cause.time + delay < (changes.at(-1)?.time ?? -Infinity);
      if (table || !controlling || !overtakes) return;
      changes.pop();
    } else if (table) {
      const partner = controlling
        ? events.find((event, at) => at > index && event.pin !== pin)
        : events.findLast((event, at) => at < index && event.pin !== pin);
      if (partner?.cause.edge === cause.edge) {
        const [a, b] = pin === 0 ? [cause, partner.cause] : [partner.cause, cause];
        const reach = table.differences.map((multiple) => multiple * (a.slew + b.slew));
        if (b.time - a.time > Math.min(...reach) && b.time - a.time < Math.max(...reach)) {
          const both = new Float64Array(2);
          pairResponse(table, a.slew, b.slew, b.time - a.time, load, both);
          [delay, slew] = both;
        }
      }
    }
    const [time, last] = [cause.time + delay, changes.at(-1)];
    if (last && time - last.time <= NARROWEST_PULSE * (last.slew + slew)) changes.pop();
    else changes.push({ net, time, slew, edge, cause });
  });
  return { initial, changes };
}

function singleResponse(type: GateType, pin: number, cause: Change, edge: Edge, load: number): number[] {
  const sense = cause.edge === edge ? 'positive' : 'negative';
  const responses = type.arcs
    .filter((arc) => arc.pin === pin && (arc.sense === sense || arc.sense === 'both'))
    .flatMap((arc) => arc.responses[edge] ?? []);
  if (responses.length === 0) return [0, 0];
  return [
    Math.max(...responses.map(({ delay }) => lookup(delay, cause.slew, load))),
    Math.max(0, ...responses.map(({ slew }) => lookup(slew, cause.slew, load))),
  ];
}

function isTimed({ exceptions, starts }: Netlist, last: Change, end: number): boolean {
  const nets: number[] = [];
  for (let change: Change | undefined = last; change; change = change.cause) nets.push(change.net);
  nets.reverse();
  return !exceptions.some(({ from, through, to }) => {
    const left = nets.reduce((lists, net) => (lists[0]?.includes(net) ? lists.slice(1) : lists), through);
    const fromMatches = from?.some((start) => starts[start].net === nets[0]) ?? true;
    return left.length === 0 && fromMatches && (to?.includes(end) ?? true);
  });
}
