import * as z from 'zod/mini';
import { parseHalo } from '../../formats/macro/rules';
import { annealingOptions } from '../anneal/options';
import { choiceOption, numberOption, numberOrTextOption, switchOption } from '../options';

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
  halo: numberOrTextOption(
    0,
    z.refine(parseHalo, 'a length such as 2000 or 2um, or one for each axis, such as 0x2000'),
    {
      label: 'Halo',
      help: 'Kept free round each macro that has no halo of its own: a length, or XxY. In the file’s units (for DEF, database units), or in microns as 2um.',
    },
  ),
  rotate: switchOption(true, {
    label: 'Allow rotation',
    help: 'Macros may lie turned by a quarter from their masters (E, W, FE, FW), where their symmetry allows it.',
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
