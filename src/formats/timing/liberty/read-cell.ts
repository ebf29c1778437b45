import { FALL, RISE, type Arc, type ByEdge, type Response } from '../../../engine/timing/cells';
import type { Report } from '../../diagnostic';
import { quote } from '../../wording';
import type { Master } from '../master';
import { worseOf } from '../tables';
import { readFunction, senseOf } from './read-function';
import { readPins, type LibertyPin } from './read-pins';
import { readTable, type Context } from './read-table';
import { attributeOf, groupsOf, textOf, type Group } from './syntax';

const SENSES = new Map<string | undefined, Arc['sense']>([
  ['positive_unate', 'positive'],
  ['negative_unate', 'negative'],
  ['non_unate', 'both'],
]);
const NO_TABLE = { rows: [0, 1], columns: [0, 1], values: [0, 0, 0, 0] };

interface Timing {
  group: Group;
  type: string;
  from: number;
}

export class CellReader {
  private readonly pins: LibertyPin[];
  private readonly named: Map<string, number[]>;
  private readonly master: Master;
  private readonly storage: Group[];

  constructor(
    private readonly context: Context,
    cell: Group,
    private readonly report: Report,
  ) {
    const { pins, ports, named } = readPins(context, cell);
    this.pins = pins;
    this.named = named;
    this.master = { name: cell.names[0], pins, ports, gates: [], launches: [], captures: [] };
    this.storage = groupsOf(cell, 'ff', 'ff_bank', 'latch', 'latch_bank');
  }

  read(): Master {
    const stateNames = this.storage.flatMap(({ names }) => names.slice(0, 2));
    this.pins.forEach(({ direction, group }, pin) => {
      if (direction === 'internal') return;
      const timings = this.timingsOf(pin);
      this.capture(
        pin,
        timings.filter(({ type }) => type.startsWith('setup_')),
      );
      if (direction === 'input') return;
      const edges = timings.filter(({ type }) => type.endsWith('_edge'));
      const delays = timings.filter(({ type }) => /^(combinational|three_state)/.test(type));
      const stored =
        delays.length === 0 && this.namesIn(group, 'function').some((name) => stateNames.includes(name));
      if (edges.length > 0 || stored) this.launch(pin, edges);
      else if (direction === 'output' || delays.length > 0) this.gate(pin, delays);
    });
    for (const group of this.storage) {
      if (group.type.startsWith('latch'))
        this.warn(group, 'is a latch. It is timed as a flip-flop, with no path from data to output.');
      for (const pin of [...this.namesIn(group, 'next_state'), ...this.namesIn(group, 'data_in')].flatMap(
        (name) => this.named.get(name) ?? [],
      )) {
        if (!this.master.captures.some((each) => each.pin === pin))
          this.master.captures.push({ pin, ...this.ownClock() });
      }
    }
    return this.master;
  }

  private warn({ at }: Group, what: string): void {
    this.report.warn(this.context.source.place(at), `The cell ${quote(this.master.name)} ${what}`);
  }

  private namesIn(group: Group, name: string): string[] {
    const names: string[] = [];
    const attribute = attributeOf(group, name);
    if (attribute) readFunction(this.context.source, attribute, names);
    return names;
  }

  /** A bus as wide as the pin's own is paired with it bit by bit. */
  private resolve(name: string, pin: number, bitwise: boolean): number[] | undefined {
    const found = this.named.get(name);
    const { bit, group } = this.pins[pin];
    return found && bitwise && bit !== undefined && found.length === this.named.get(group.names[0])?.length
      ? [found[bit]]
      : found;
  }

  private timingsOf(pin: number): Timing[] {
    return groupsOf(this.pins[pin].group, 'timing').flatMap((group) => {
      const type = textOf(group, 'timing_type')?.toLowerCase() ?? 'combinational';
      const single = textOf(group, 'related_pin');
      return ((single ?? textOf(group, 'related_bus_pins'))?.match(/\S+/g) ?? []).flatMap((name) => {
        const related = this.resolve(name, pin, single !== undefined);
        if (related) return related.map((from) => ({ group, type, from }));
        throw this.context.source.fault(
          group,
          `The cell ${quote(this.master.name)} has no pin ${quote(name)}.`,
          'Correct the related_pin.',
        );
      });
    });
  }

  private table(timing: Group, type: string, quantity: 'time' | 'slew') {
    const group = groupsOf(timing, type).at(0);
    return group && readTable(this.context, group, quantity);
  }

  private responses(timing: Group): ByEdge<Response | undefined> {
    const of = (edge: string): Response | undefined => {
      const delay = this.table(timing, `cell_${edge}`, 'time');
      return delay && { delay, slew: this.table(timing, `${edge}_transition`, 'slew') ?? NO_TABLE };
    };
    return [of('rise'), of('fall')];
  }

  /** The clock that the `ff` or `latch` group names, for a pin with no arc to it. */
  private ownClock() {
    const attribute = this.storage
      .map((group) => attributeOf(group, 'clocked_on') ?? attributeOf(group, 'enable'))
      .at(0);
    const names: string[] = [];
    const logic = attribute && readFunction(this.context.source, attribute, names);
    return { clock: this.named.get(names[0])?.[0] ?? -1, edge: logic?.op === 'not' ? FALL : RISE } as const;
  }

  private capture(pin: number, setups: Timing[]): void {
    if (setups.length === 0) return;
    const worst = (type: string) =>
      setups.map(({ group }) => this.table(group, type, 'time')).reduce(worseOf);
    const edge = setups[0].type === 'setup_falling' ? FALL : RISE;
    this.master.captures.push({
      pin,
      clock: setups[0].from,
      edge,
      setup: [worst('rise_constraint'), worst('fall_constraint')],
    });
  }

  private launch(pin: number, edges: Timing[]): void {
    const all = edges.map(({ group }) => this.responses(group));
    const responses: ByEdge<Response[]> = [
      all.flatMap(([rise]) => rise ?? []),
      all.flatMap(([, fall]) => fall ?? []),
    ];
    const clocked =
      edges.length > 0
        ? ({ clock: edges[0].from, edge: edges[0].type === 'falling_edge' ? FALL : RISE } as const)
        : this.ownClock();
    this.master.launches.push({ pin, ...clocked, responses });
  }

  private gate(output: number, delays: Timing[]): void {
    const { name, group } = this.pins[output];
    const attribute = attributeOf(group, 'function');
    const names: string[] = [];
    const stated = attribute && readFunction(this.context.source, attribute, names);
    const read = names.map((each) => this.resolve(each, output, true)?.[0] ?? -1);
    const known =
      read.every((pin) => pin >= 0 && this.pins[pin].direction !== 'internal') &&
      new Set(read).size === read.length;
    const inputs = [...new Set([...(known ? read : []), ...delays.map(({ from }) => from)])];
    const logic = known ? stated : undefined;
    const arcs = delays.map(({ group: timing, type, from }): Arc => {
      const pin = inputs.indexOf(from);
      // Either edge of the output may follow the edge that enables it.
      const sense = type.startsWith('three_state')
        ? 'both'
        : (SENSES.get(textOf(timing, 'timing_sense')?.toLowerCase()) ?? senseOf(logic, pin, inputs.length));
      return { pin, sense, responses: this.responses(timing) };
    });
    const untimed = inputs.find(
      (_, pin) => !arcs.some((arc) => arc.pin === pin && arc.responses.some(Boolean)),
    );
    if (untimed !== undefined)
      this.warn(
        group,
        `has no delay table from ${quote(this.pins[untimed].name)} to ${quote(name)}, so no path goes that way.`,
      );
    const tristate = group.attributes.has('three_state');
    const pins = inputs.map((pin) => this.pins[pin].name);
    const type = { name: this.master.name, pins, output: name, logic: tristate ? undefined : logic, arcs };
    this.master.gates.push({ type, inputs, output, tristate });
  }
}
