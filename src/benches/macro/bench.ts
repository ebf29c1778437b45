import { defineBench } from '../../app/bench';
import { placeOf } from '../../formats/macro/input';
import { formatLength } from '../../formats/lengths';
import { countOf } from '../../formats/numbers';
import { MACRO_RULES } from '../../jobs/check/rules';
import { macroSpec, type MacroTypes } from '../../jobs/macro/spec';
import { macroResult } from '../../jobs/macro/stored-result';
import { ConstraintTable } from './ConstraintTable';
import { MacroInspector } from './MacroInspector';
import { MacroPicture } from './MacroPicture';

export const bench = defineBench<MacroTypes>({
  spec: macroSpec,
  storedResult: macroResult,
  createWorker: () => new Worker(new URL('../../../workers/macro.ts', import.meta.url), { type: 'module' }),
  about: {
    paper:
      'Y.-W. Chang, “Physical integration for trillion-transistor-scale system-on-chip”, National Taiwan University, 2007 (NSC 95-2221-E-002-372).',
    paragraphs: [
      'First everything is placed at once. Nets pull, and area pushes as electric charge does, until little overlaps. That says where each macro would like to be.',
      'Macros block wires, so they are then packed against the walls. An MP-tree has one packing tree for each corner. Annealing moves macros within and between them, to stay near the first placement and leave the centre free.',
      'Last, the cells are placed round the macros, put on rows and sites, and improved by local moves.',
    ],
  },
  gauges: ({ design: { unit } }) => [
    unit ? { metric: 'microns', label: 'HPWL, µm' } : { metric: 'hpwl', label: 'HPWL, file units' },
    { metric: 'overflow', label: 'Overflow', scale: 'percent', staged: true },
    { metric: 'temperature', label: 'Temperature', scale: 'log', staged: true },
    { metric: 'cost', label: 'Cost', staged: true },
  ],
  inputBound: ['halo', 'start'],
  describe: ({ design: { components } }) =>
    ['macro', 'cell']
      .map((kind) => countOf(components.filter((each) => each.kind === kind).length, kind))
      .join(' · '),
  items: (model) =>
    model.design.components.map(({ name }, index) => ({ name, place: placeOf(model, index) })),
  headline: ({ design: { unit } }) => ({
    label: 'HPWL',
    of: ({ hpwl }) => hpwl,
    format: (hpwl) => formatLength(hpwl, unit),
  }),
  checking: {
    rules: MACRO_RULES,
    incomparable: ({ unplacedCells }) =>
      unplacedCells
        ? 'Both are legal. Only Kiln’s has its cells placed, so their HPWL cannot be compared.'
        : undefined,
  },
  racing: { keepsAim: (option) => option === 'method' },
  Picture: MacroPicture,
  Inspector: MacroInspector,
  tables: [{ title: 'Constraints', Table: ConstraintTable }],
});
