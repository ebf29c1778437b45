import { quote } from '../../wording';
import { MAX_BUS_WIDTH } from '../limits';
import type { MasterPin } from '../master';
import type { Context } from './read-table';
import { groupsOf, numberOf, numbersIn, textOf, type Group } from './syntax';

export interface LibertyPin extends MasterPin {
  direction: string;
  /** With the attributes and arcs of its bus. */
  group: Group;
  /** Its position in its bus. */
  bit?: number;
}

const countFrom = (from: number, to: number): number[] =>
  Array.from({ length: Math.abs(from - to) + 1 }, (_, step) => from + Math.sign(to - from) * step);

/** Whether `A`, `A[2]` or `A[3:0]` names `pin`. */
function covers(name: string, pin: string): boolean {
  const range = /^(.*)\[(\d+):(\d+)\]$/.exec(name);
  if (!range || !pin.startsWith(`${range[1]}[`)) return name === pin;
  const bit = parseInt(pin.slice(range[1].length + 1));
  return (bit - Number(range[2])) * (bit - Number(range[3])) <= 0;
}

function membersOf({ source, library }: Context, cell: Group, bus: Group): string[] {
  if (bus.type === 'bundle') return bus.attributes.get('members')?.[0].values ?? [];
  const typeName = textOf(bus, 'bus_type') ?? '';
  const type = [...groupsOf(cell, 'type'), ...groupsOf(library, 'type')].find(
    ({ names }) => names[0] === typeName,
  );
  if (!type) throw source.fault(bus, `There is no bus type ${quote(typeName)}.`, 'Add its type group.');
  const from = numberOf(source, type, 'bit_from') ?? 0;
  const to =
    numberOf(source, type, 'bit_to') ?? (from > 0 ? 0 : (numberOf(source, type, 'bit_width') ?? 1) - 1);
  if (Math.abs(from - to) >= MAX_BUS_WIDTH)
    throw source.fault(type, `A bus may be ${MAX_BUS_WIDTH} bits wide at most.`, 'Split it.');
  return countFrom(from, to).map((bit) => `${bus.names[0]}[${bit}]`);
}

export function readPins(context: Context, cell: Group) {
  const { source, library, scales } = context;
  const pins: LibertyPin[] = [];
  const ports = new Map<string, number[]>();
  const add = (name: string, group: Group, bit?: number): number => {
    const direction = textOf(group, 'direction')?.toLowerCase() ?? 'input';
    const either =
      numberOf(source, group, 'capacitance') ??
      numberOf(source, library, `default_${direction}_pin_cap`) ??
      0;
    const of = (edge: string): number => {
      const range = group.attributes.get(`${edge}_capacitance_range`)?.[0];
      return (
        scales.capacitance *
        (range
          ? Math.max(...numbersIn(source, range).slice(0, 2))
          : (numberOf(source, group, `${edge}_capacitance`) ?? either))
      );
    };
    ports.set(name, [pins.length]);
    return pins.push({ name, direction, group, bit, capacitance: [of('rise'), of('fall')] }) - 1;
  };
  for (const group of groupsOf(cell, 'pin', 'bus', 'bundle')) {
    if (group.type === 'pin') {
      for (const name of group.names) add(name, group);
      continue;
    }
    const inner = groupsOf(group, 'pin');
    ports.set(group.names[0], []);
    const members = membersOf(context, cell, group).map((name, bit) => {
      const layers = [group, ...inner.filter(({ names }) => names.some((each) => covers(each, name)))];
      const attributes = new Map(layers.flatMap((layer) => [...layer.attributes]));
      return add(name, { ...group, attributes, groups: layers.flatMap(({ groups }) => groups) }, bit);
    });
    ports.set(group.names[0], members);
  }
  /** The bits of a bus have names, for arcs and functions, but are not ports of their own. */
  const named = new Map(ports);
  for (const { name, direction, bit } of pins)
    if (direction === 'internal' || (bit !== undefined && name.endsWith(']'))) ports.delete(name);
  for (const { names } of groupsOf(cell, 'pg_pin')) ports.set(names[0], []);
  return { pins, ports, named };
}
