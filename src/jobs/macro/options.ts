import * as z from 'zod/mini';
import { annealingOptions } from '../anneal/options';
import { choiceOption, numberOption } from '../options';

const COST = 'Cost and spacing';
const weight = (fallback: number, label: string, help: string) =>
  numberOption(fallback, [z.gte(0), z.lte(1e6)], { label, help, group: COST });

export const macroOptions = z.object({
  method: choiceOption(
    { 'mp-tree': 'MP-tree', 'four-trees': 'Four trees' },
    {
      label: 'Method',
      help: 'Four trees is the paper’s baseline: each macro stays in one quarter of the chip.',
    },
  ),
  start: choiceOption(
    { analytical: 'Kiln’s own', given: 'The input’s' },
    { label: 'Global placement', help: 'The placement that the macros are to stay near.' },
  ),
  halo: numberOption(0, [z.gte(0)], {
    label: 'Halo',
    help: 'Kept free round each macro that has no halo of its own, in the file’s units.',
  }),
  ...annealingOptions,
  areaWeight: weight(1, 'Area α', 'The weight of the area behind the contours. More keeps the centre freer.'),
  wirelengthWeight: weight(1, 'Wirelength β', 'The weight of the macros’ nets.'),
  displacementWeight: weight(
    1,
    'Displacement γ',
    'The weight of the squared distance from the global placement.',
  ),
  overlapWeight: weight(10, 'Overlap δ', 'The first weight of crossing contours. It grows while they cross.'),
  spacing: numberOption(0.25, [z.gte(0), z.lte(1000)], {
    label: 'Spacing',
    help: 'The width of channel for each connected pin on a macro’s side, where there is room.',
    unit: 'sites',
    group: COST,
  }),
});

export type MacroOptions = z.infer<typeof macroOptions>;
