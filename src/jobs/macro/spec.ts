import type { Packing } from '../../drawing/macro/mp-tree';
import { drawMixed, type Positions } from '../../drawing/macro/placement';
import { writeSvg } from '../../drawing/svg';
import type { PlacedBlock } from '../../engine/floorplan/design';
import type { MacroViolation } from '../../engine/macro/checker';
import type { ConstrainedInput } from '../../formats/macro/read';
import { writeDef, writeMacroTcl, writePl } from '../../formats/macro/writers';
import { formatNumber } from '../../formats/numbers';
import { effortFigures } from '../anneal/result';
import type { JobSpec } from '../job';
import { macroOptions, type MacroOptions } from './options';

export interface MacroPicture extends Positions {
  packing?: Packing;
  stages: { name: string; hpwl: number }[];
}

export interface MacroResult {
  legal: boolean;
  hpwl: number;
  stages: MacroPicture['stages'];
  /** The mean distance of a macro from the global placement. */
  displacement: number;
  violations: MacroViolation[];
  moves: number;
  seconds: number;
  seed: number;
  schedule: string;
  method: MacroOptions['method'];
  blocks: PlacedBlock[];
  /** Not in the JSON. */
  picture: MacroPicture;
}

export interface MacroTypes {
  options: MacroOptions;
  model: ConstrainedInput;
  picture: MacroPicture;
  result: MacroResult;
}

const FAULTS: Record<MacroViolation['kind'], (names: string[]) => string> = {
  overlap: ([a, b]) => `${a} and ${b} overlap.`,
  halo: ([a, b]) => `${a} and ${b} are closer than their halos allow.`,
  outside: ([name]) => `${name} does not fit in the core.`,
  blockage: ([name]) => `${name} lies on a blockage.`,
  region: ([name, region]) => `${name} does not fit in its region ${region}.`,
  'off-row': ([name]) => `${name} is on no free site.`,
  moved: ([name]) => `${name} is fixed, but has moved.`,
  orientation: ([name]) => `${name} may not be turned so.`,
};

const toJson = (result: MacroResult) => ({ ...result, picture: undefined });
const pinnedOf = ({ constraints }: ConstrainedInput) => constraints.pinned.map(({ name }) => name);

export function subtreesOf(packing: Packing | undefined): Map<number, number> {
  return new Map(
    packing?.nodes.flatMap(({ macros, subtree }) => macros.map((macro) => [macro, subtree] as const)),
  );
}

export const macroSpec: JobSpec<MacroTypes> = {
  command: 'macro',
  description: 'Place the macros and cells of a mixed-size design',
  options: macroOptions,
  figures: (result) => [
    {
      label: 'HPWL',
      value: formatNumber(result.hpwl),
      help: 'Half perimeters of all nets, with every cell on its site.',
    },
    {
      label: 'Displacement',
      value: formatNumber(result.displacement),
      help: 'The mean distance of a macro from the global placement.',
    },
    ...effortFigures(result),
  ],
  details: ({ stages }) =>
    stages.map(({ name, hpwl }) => ({ label: `After ${name}`, value: formatNumber(hpwl) })),
  faults: ({ violations }) => violations.map(({ kind, names }) => FAULTS[kind](names)),
  toJson,
  exports: [
    { extension: 'pl', label: '.pl', write: ({ design }, { blocks }) => writePl(design, blocks) },
    {
      extension: 'def',
      label: 'DEF',
      write: (model, { blocks }) => writeDef(model, blocks, pinnedOf(model)),
    },
    {
      extension: 'tcl',
      label: 'OpenROAD Tcl',
      write: (model, { blocks }) => writeMacroTcl(model, blocks, pinnedOf(model)),
    },
    { extension: 'json', label: 'JSON', write: (_, result) => JSON.stringify(toJson(result)) },
    {
      extension: 'svg',
      label: 'SVG',
      write: ({ design }, { picture, violations }) =>
        writeSvg(
          design.name,
          drawMixed(design, picture, { subtrees: subtreesOf(picture.packing), violations }),
        ),
    },
  ],
};
