/** Chooses the transistors for each type of gate in a deck: the user's, the built-in ones, or a stand-in. */
import type { GateType, Logic } from '../../../engine/timing/cells';
import { primitiveCell } from '../../../engine/timing/library/built-in';
import { primitiveNamed } from '../../../engine/timing/library/primitives';
import { staticCmos } from '../../../engine/timing/library/static-cmos';
import type { TransistorCell } from '../transistor-cells';
import { BUILT_IN_VOLTS, definePrimitive, gateSubcircuit, modelCards } from './built-in-spice';
import { plainNamer } from './names';

/** The user's transistor-level cells. */
export interface OwnCells {
  volts: number;
  find(name: string): { cell: TransistorCell; capacitance: number[] } | undefined;
  definitions(cells: string[]): string[];
  /** The `.options scale` of their files. */
  scale: number;
}

export interface DeckCell {
  /** In pF, by pin of the gate's type. */
  capacitance: number[];
  /** An instance's nodes and subcircuit. `spare` is a prefix for outputs that lead nowhere. */
  connect(inputs: string[], output: string, spare: string): string;
}

export const SUPPLY_NODE = 'kiln_supply';
/** A stack drives a little less than the inverter of its size. */
const STACK_PENALTY = 1.1;

export class DeckCells {
  /** The cells whose transistors are made up from their function. */
  readonly standIns = new Set<string>();
  /** The cells with neither transistors nor a function. */
  readonly missing = new Set<string>();
  readonly volts: number;
  private readonly chosen = new Map<GateType, DeckCell | undefined>();
  private readonly defined = new Map<string, string[]>();
  private readonly used = new Set<TransistorCell>();
  private readonly plain = plainNamer();

  constructor(private readonly own?: OwnCells) {
    this.volts = own?.volts ?? BUILT_IN_VOLTS;
  }

  of(type: GateType): DeckCell | undefined {
    if (!this.chosen.has(type))
      this.chosen.set(type, this.given(type) ?? this.builtIn(type) ?? this.standIn(type));
    return this.chosen.get(type);
  }

  /** Models, subcircuits and supplies. */
  lines(): string[] {
    const used = [...this.used];
    const globals = new Map(
      used.flatMap((cell) => cell.globals.map(({ name, role }) => [name, role] as const)),
    );
    return [
      ...(this.own ? this.own.definitions(used.map(({ name }) => name)) : []),
      ...(this.defined.size > 0 ? modelCards() : []),
      ...[...this.defined.values()].flat(),
      `Vsupply ${SUPPLY_NODE} 0 ${this.volts}`,
      ...[...globals].map(
        ([node, role], at) => `Vglobal${at} ${node} 0 ${role === 'supply' ? this.volts : 0}`,
      ),
    ];
  }

  private given(type: GateType): DeckCell | undefined {
    const found = this.own?.find(type.name);
    if (!found) return undefined;
    const { cell, capacitance } = found;
    const same = (a: string) => (b: { name: string }) => a.toLowerCase() === b.name.toLowerCase();
    const pins = type.pins.map((pin) => cell.inputs.findIndex(same(pin)));
    if (pins.includes(-1) || !cell.outputs.some(same(type.output))) return undefined;
    this.used.add(cell);
    return {
      capacitance: pins.map((pin) => capacitance[pin]),
      connect(inputs, output, spare) {
        const nodes = cell.ports.map((port, index) => {
          if (port.role !== 'signal') return port.role === 'supply' ? SUPPLY_NODE : '0';
          if (cell.outputs.some(same(port.name)))
            return same(type.output)(port) ? output : `${spare}_${index}`;
          return inputs[type.pins.findIndex((pin) => same(pin)(port))] ?? '0';
        });
        return `${nodes.join(' ')} ${cell.name}`;
      },
    };
  }

  /** A Liberty cell may have a built-in cell's name, but not its tables. */
  private builtIn(type: GateType): DeckCell | undefined {
    const gate = primitiveNamed(type.name);
    if (gate?.fanIn !== type.pins.length) return undefined;
    const cell = primitiveCell(gate.kind, gate.fanIn);
    if (resistanceOf(cell.type) !== resistanceOf(type)) return undefined;
    return generated(definePrimitive(gate, this.defined, this.own?.scale), cell.capacitance);
  }

  /** As wide as it takes for its delay to grow with the load as the cell's does. */
  private standIn(type: GateType): DeckCell | undefined {
    const { logic } = type;
    if (!logic) return void this.missing.add(type.name);
    this.standIns.add(type.name);
    const inverter = primitiveCell('not', 1);
    const wanted = (STACK_PENALTY * resistanceOf(inverter.type)) / resistanceOf(type);
    const drive = wanted > 0 && wanted < Infinity ? Math.min(Math.max(wanted, 0.05), 50) : 1;
    const name = this.plain(`standin_${type.name}`);
    const pins = type.pins.map((_, pin) => `i${pin}`);
    const subcircuit = gateSubcircuit(name, logic, pins, drive, this.own?.scale);
    this.defined.set(name, ['* A stand-in, made from the function of the cell', ...subcircuit]);
    const widthOn = (of: Logic, pin: string, size: number) =>
      staticCmos(of, pins, 'Y', size).reduce((sum, { gate, width }) => sum + (gate === pin ? width : 0), 0);
    const perWidth =
      inverter.capacitance[0] / widthOn({ op: 'not', of: { op: 'input', pin: 0 } }, pins[0], 1);
    return generated(
      name,
      pins.map((pin) => perWidth * widthOn(logic, pin, drive)),
    );
  }
}

function generated(name: string, capacitance: number[]): DeckCell {
  return { capacitance, connect: (inputs, output) => [...inputs, output, SUPPLY_NODE, name].join(' ') };
}

/** The mean slope of delay against load at the fastest input, in ns/pF. */
function resistanceOf({ arcs }: GateType): number {
  const slopes = arcs.flatMap(({ responses }) =>
    responses.flatMap((response) => {
      if (!response) return [];
      const { columns, values } = response.delay;
      const last = columns.length - 1;
      return [(values[last] - values[0]) / (columns[last] - columns[0])];
    }),
  );
  return slopes.reduce((sum, slope) => sum + slope, 0) / slopes.length;
}
