import type { Packing } from '../../drawing/macro/mp-tree';
import { drawMixed } from '../../drawing/macro/placement';
import { writeSvg } from '../../drawing/svg';
import { formatLength } from '../../formats/lengths';
import type { ConstrainedInput } from '../../formats/macro/read';
import { whyTclIsEmpty, writeDef, writeMacroTcl, writePl } from '../../formats/macro/writers';
import type { JobSpec } from '../job';
import { macroOptions, type MacroOptions } from './options';
import type { MacroPicture, MacroResult } from './result';
import { cautions, figures, findings } from './summary';

export type { MacroPicture, MacroResult };

export interface MacroTypes {
  options: MacroOptions;
  model: ConstrainedInput;
  picture: MacroPicture;
  result: MacroResult;
}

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
  figures,
  details: ({ stages, unit }) =>
    stages.map(({ name, hpwl }) => ({ label: `After ${name}`, value: formatLength(hpwl, unit) })),
  faults: (result) => findings(result).map(({ text }) => text),
  findings,
  warnings: cautions,
  toJson,
  exports: [
    { extension: 'pl', label: '.pl', write: ({ design }, { blocks }) => writePl(design, blocks) },
    {
      extension: 'def',
      label: 'DEF',
      refusal: ({ def }) => (def ? undefined : 'The design was not read from DEF, so save it as .pl.'),
      write: (model, { blocks }) => writeDef(model, blocks, pinnedOf(model)),
    },
    {
      extension: 'tcl',
      label: 'OpenROAD Tcl',
      suits: ({ def }) => def !== undefined,
      caveat(model, result) {
        const why = whyTclIsEmpty(model, result?.blocks, pinnedOf(model));
        return why && `The script places nothing, as ${why}.`;
      },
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
