/** Reads a netlist whose cells may be given as transistors, and characterises those that it uses. */
import type { GateType } from '../../engine/timing/cells';
import { anchoredPairs, axesOf } from '../../engine/timing/library/anchor';
import { primitiveCell, type LibraryCell } from '../../engine/timing/library/built-in';
import { oddRow } from '../../engine/timing/library/characterise';
import { RigFailure } from '../../engine/timing/library/rig';
import { AXES, type Axes } from '../../engine/timing/library/tables';
import { logicOf } from '../../engine/timing/library/truth-table';
import { Report } from '../../formats/diagnostic';
import type { SourceFile } from '../../formats/source';
import type { OwnCells } from '../../formats/timing/export/deck-cells';
import { readTimingInput, type TimingInput } from '../../formats/timing/read';
import type { TransistorCell } from '../../formats/timing/transistor-cells';
import { characteriseOnce } from './characterise-cache';
import { chooseCells, type CellChoice, type CellSettings } from './characterise-choice';

export interface Characterised {
  input: TimingInput;
  /** For the deck of a replay. */
  own?: OwnCells;
}

export interface CellProgress {
  progress: number;
  cell: string;
}

export interface PendingInput {
  /** Whole in its structure. Until `characterise` ends, transistor-level cells have an inverter's timing. */
  input: TimingInput;
  /** Yields about every millisecond. Throws a `RigFailure` that names the cell if one cannot be simulated. */
  characterise(): Generator<CellProgress, Characterised>;
}

/** Enough to find the pins' capacitance. */
const ONE_POINT: Axes = { slews: [AXES.slews[2]], loads: [AXES.loads[2]] };

export function readWithCells(
  files: SourceFile[],
  settings: CellSettings & { top?: string },
  report: Report,
): PendingInput {
  const choice = chooseCells(files, settings, report);
  const others = files.filter((file) => !choice?.files.includes(file));
  const read = (cells: LibraryCell[], to: Report) =>
    readTimingInput(others, to, { top: settings.top, cells });
  const input = read([...(choice?.replacing ?? [])].flatMap(sketchesOf), report);
  return {
    input,
    *characterise() {
      return choice ? yield* finish(choice, input, (cells) => read(cells, new Report())) : { input };
    },
  };
}

function sketchesOf({ name, inputs, outputs }: TransistorCell): LibraryCell[] {
  const { type, capacitance } = primitiveCell('not', 1);
  return outputs.map((output) => ({
    type: {
      name,
      pins: inputs.map((port) => port.name),
      output: output.name,
      logic: logicOf(output.truth),
      arcs: inputs.map((_, pin) => ({ ...type.arcs[0], pin, sense: 'both' })),
    },
    capacitance: inputs.map(() => capacitance[0]),
  }));
}

function* finish(
  { library, cells, replacing, volts }: CellChoice,
  sketch: TimingInput,
  read: (cells: LibraryCell[]) => TimingInput,
): Generator<CellProgress, Characterised> {
  const used = new Map<TransistorCell, GateType>();
  for (const type of sketch.netlist.types) {
    const cell = cells.get(type.name.toLowerCase());
    if (cell) used.set(cell, type);
  }
  const found = new Map<string, { cell: TransistorCell; capacitance: number[]; types: GateType[] }>();
  for (const [given, type] of used) {
    const replaces = replacing.has(given);
    const pairable = !replaces && given.outputs.length === 1 && oddRow(given.outputs[0].truth) !== undefined;
    // Such a gate is symmetric, so its truth table holds for the library's order of pins too.
    const swapped = pairable && given.inputs[0].name.toLowerCase() !== type.pins[0]?.toLowerCase();
    const cell = swapped ? { ...given, inputs: given.inputs.toReversed() } : given;
    const axes = replaces ? AXES : pairable ? axesOf(type) : ONE_POINT;
    const work = characteriseOnce(cell, library.definitions([cell.name]).join('\n'), volts, axes);
    try {
      let step = work.next();
      for (; !step.done; step = work.next())
        yield { progress: (found.size + step.value) / used.size, cell: cell.name };
      const outputs = step.value;
      const capacitance = cell.inputs.map((_, pin) =>
        Math.max(...outputs.map((each) => each.capacitance[pin])),
      );
      found.set(cell.name.toLowerCase(), { cell, capacitance, types: outputs.map((each) => each.type) });
    } catch (failure) {
      if (!(failure instanceof RigFailure)) throw failure;
      throw new RigFailure(`The cell ${cell.name} cannot be characterised: ${failure.message}.`);
    }
  }

  const replaced = [...replacing].flatMap((cell) => {
    const done = found.get(cell.name.toLowerCase());
    return done ? done.types.map((type) => ({ type, capacitance: done.capacitance })) : sketchesOf(cell);
  });
  const input = replaced.length > 0 ? read(replaced) : sketch;
  const types = input.netlist.types.map((type) => {
    const simulated = found.get(type.name.toLowerCase())?.types;
    if (type.pairs || simulated?.length !== 1 || !simulated[0].pairs || type.pins.length !== 2) return type;
    return { ...type, pairs: anchoredPairs(type, simulated[0]) };
  });
  return {
    input: { ...input, netlist: { ...input.netlist, types } },
    own: {
      volts,
      scale: library.scale,
      find: (name) => found.get(name.toLowerCase()),
      definitions: (names) => library.definitions(names),
    },
  };
}
