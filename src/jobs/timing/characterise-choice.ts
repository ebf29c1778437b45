/** Which of the subcircuits beside a netlist are cells of it, and at what supply. */
import { primitiveNamed } from '../../engine/timing/library/primitives';
import type { Port } from '../../engine/timing/library/recognise';
import { detectFormat } from '../../formats/detect';
import type { Report } from '../../formats/diagnostic';
import type { SourceFile } from '../../formats/source';
import { BUILT_IN_VOLTS } from '../../formats/timing/export/built-in-spice';
import { TransistorLibrary, type TransistorCell } from '../../formats/timing/transistor-cells';
import { quote } from '../../formats/wording';

export interface CellSettings {
  /** Whose single-input tables hold for a cell that both Liberty and SPICE give. */
  cellTables?: 'liberty' | 'transistors';
  /** In volts. */
  supply?: number;
}

export interface CellChoice {
  files: SourceFile[];
  library: TransistorLibrary;
  /** The combinational cells that the netlist names, by name in lower case. */
  cells: Map<string, TransistorCell>;
  /** Those whose every table comes from simulation. */
  replacing: Set<TransistorCell>;
  volts: number;
}

const matches = (files: SourceFile[], pattern: RegExp) =>
  files.flatMap(({ text }) => Array.from(text.matchAll(pattern), (match) => match[1].toLowerCase()));

export function chooseCells(
  all: SourceFile[],
  settings: CellSettings,
  report: Report,
): CellChoice | undefined {
  const formats = all.map((file) => detectFormat(file)?.id ?? '');
  const filesOf = (...ids: string[]) => all.filter((_, at) => ids.includes(formats[at]));
  const files = filesOf('spice', 'spice-include');
  if (files.length === 0) return undefined;
  const library = new TransistorLibrary(files, report);
  const words = new Set(matches(filesOf('verilog', 'bench'), /([\w$]+)/g));
  const inLiberty = new Set(matches(filesOf('liberty'), /\bcell\s*\(\s*"?([^\s")]+)/g));
  const pins = new Set(filesOf('verilog').flatMap(({ text }) => text.match(/(?<=\.)\w+(?=\s*\()/g) ?? []));
  /** Verilog tells cases apart, and SPICE does not. */
  const spelt = <T extends Port>(port: T): T => ({
    ...port,
    name: pins.has(port.name)
      ? port.name
      : ([...pins].find((pin) => pin.toLowerCase() === port.name.toLowerCase()) ?? port.name),
  });

  const cells = new Map<string, TransistorCell>();
  for (const name of library.names) {
    const key = name.toLowerCase();
    if (!words.has(key) && !primitiveNamed(name.toUpperCase())) continue;
    const read = library.read(name, report);
    const several = typeof read !== 'string' && read.outputs.length > 1 && !inLiberty.has(key);
    const cell = several ? 'it has several outputs' : read;
    if (typeof cell !== 'string')
      cells.set(key, { ...cell, inputs: cell.inputs.map(spelt), outputs: cell.outputs.map(spelt) });
    else
      report.warn(
        library.placeOf(name) ?? {},
        `The cell ${quote(name)} is not characterised: ${cell}.`,
        inLiberty.has(key) ? 'Its Liberty tables are used.' : 'Add a Liberty file that gives its timing.',
      );
  }
  if (cells.size === 0)
    report.warn(
      { file: files[0].name },
      'No subcircuit here is a combinational cell of the netlist.',
      'Name each ".subckt" as its cell, or as INV, NAND2 and so on for a primitive gate.',
    );

  const stated = [...cells.values()].find((cell) => cell.volts)?.volts;
  const [nominal] = matches(filesOf('liberty'), /\bnom_voltage\s*:\s*"?([\d.]+)/g).map(Number);
  const volts = settings.supply ?? stated ?? nominal;
  if (!volts && cells.size > 0)
    report.warn(
      { file: files[0].name },
      `No supply voltage is given, so the cells run at ${BUILT_IN_VOLTS} V.`,
      'Add ".param vdd=…", or set the supply.',
    );
  const replacing = [...cells].filter(
    ([key, { outputs }]) =>
      outputs.length === 1 && (settings.cellTables === 'transistors' || !inLiberty.has(key)),
  );
  return {
    files,
    library,
    cells,
    replacing: new Set(replacing.map(([, cell]) => cell)),
    volts: volts || BUILT_IN_VOLTS,
  };
}
