/** Finds cells by name: those from transistors first, then Liberty's, then the built-in ones. */
import { RISE, type Edge } from '../../engine/timing/cells';
import { builtInCells, primitiveCell } from '../../engine/timing/library/built-in';
import { masterOf, type LibraryCell, type Master } from './master';

export type Primitive = Parameters<typeof primitiveCell>[0];

const PRIMITIVES = new Set(['and', 'nand', 'or', 'nor', 'xor', 'xnor', 'not', 'buf']);

export const isPrimitive = (word: string): word is Primitive => PRIMITIVES.has(word);

/** An estimate of a net's wire, with pF and kΩ for each unit of length. */
export interface WireLoad {
  length: (fanOut: number) => number;
  capacitance: number;
  resistance: number;
}

export interface Library {
  file: string;
  /** What SDC's numbers are multiples of, in ns and pF. */
  units: { time: number; capacitance: number };
  /** A cell is parsed when it is first asked for. */
  cells: Map<string, () => Master>;
  wireLoad?: WireLoad;
}

export class CellLibrary {
  /** The Liberty files that a cell was taken from. */
  readonly used = new Set<Library>();
  private readonly known = new Map<string, Master | undefined>();
  private readonly primitives = new Map<string, Master[]>();

  constructor(
    readonly libraries: Library[],
    private readonly extra: LibraryCell[],
  ) {}

  /** A cell that the user supplied. */
  given(name: string): Master | undefined {
    if (!this.known.has(name)) this.known.set(name, this.load(name));
    return this.known.get(name);
  }

  builtIn(name: string): Master | undefined {
    if (this.libraries.length > 0) return undefined;
    const cell = builtInCells().find(({ type }) => type.name === name.toUpperCase());
    return cell && masterOf(cell);
  }

  names(): string[] {
    const own = this.libraries.length > 0 ? this.extra : [...this.extra, ...builtInCells()];
    return [...own.map(({ type }) => type.name), ...this.libraries.flatMap(({ cells }) => [...cells.keys()])];
  }

  /** Its pins are the inputs, then the output. A cell from transistors replaces the built-in one of its name. */
  primitive(kind: Primitive, fanIn: number): Master {
    let byFanIn = this.primitives.get(kind);
    if (!byFanIn) this.primitives.set(kind, (byFanIn = []));
    if (byFanIn[fanIn]) return byFanIn[fanIn];
    const cell = primitiveCell(kind, fanIn);
    const own = this.fromTransistors(cell.type.name);
    return (byFanIn[fanIn] = masterOf(own?.type.pins.length === fanIn ? own : cell));
  }

  /** Its pins are D, CK and Q. It has no delay or setup time, and loads its input as an inverter does. */
  flipFlop(edge: Edge = RISE): Master {
    const load = primitiveCell('not', 1).capacitance[0];
    return {
      name: 'DFF',
      pins: [
        { name: 'D', capacitance: [load, load] },
        { name: 'CK', capacitance: [load, load] },
        { name: 'Q', capacitance: [0, 0] },
      ],
      ports: new Map(),
      gates: [],
      launches: [{ pin: 2, clock: 1, edge, responses: [[], []] }],
      captures: [{ pin: 0, clock: 1, edge }],
    };
  }

  /** SPICE names have no case. */
  private fromTransistors(name: string): LibraryCell | undefined {
    return this.extra.find(({ type }) => type.name.toLowerCase() === name.toLowerCase());
  }

  private load(name: string): Master | undefined {
    const own = this.fromTransistors(name);
    if (own) return masterOf(own);
    const library = this.libraries.find(({ cells }) => cells.has(name));
    if (library) this.used.add(library);
    return library?.cells.get(name)?.();
  }
}
