/** Reads a gate netlist with its libraries and constraints. */
import { DEFAULT_LOAD, DEFAULT_SLEW } from '../../engine/timing/library/built-in';
import type { Netlist } from '../../engine/timing/netlist';
import type { Report } from '../diagnostic';
import { extensionOf, type Place, type SourceFile } from '../source';
import { CellLibrary } from './cell-library';
import { Constraints, type Unapplied } from './constraints';
import { link } from './link/link';
import type { LibraryCell } from './master';
import { readBench } from './read-bench';
import { Sites } from './sites';

export type { LibraryCell, Unapplied };

export interface TimingInput {
  netlist: Netlist;
  unapplied: Unapplied[];
  period?: number;
  flipFlops: number;
  libraries: string[];
  placeOfGate: (gate: number) => Place;
}

export function readTimingInput(
  files: SourceFile[],
  report: Report,
  settings: { top?: string; cells?: LibraryCell[] } = {},
): TimingInput {
  const sites = new Sites();
  const file =
    files.find(({ name }) => extensionOf(name) === 'bench') ?? report.fail({}, 'There is no netlist.');
  const design = readBench(file, new CellLibrary([], settings.cells ?? []), sites, report);
  design.settle();
  return {
    ...link(design, new Constraints(), { inputSlew: DEFAULT_SLEW, outputLoad: DEFAULT_LOAD }, sites, report),
    unapplied: [],
    libraries: [],
  };
}
