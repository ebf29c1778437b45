import * as z from 'zod/mini';
import { parseOperationSizes } from '../../formats/temporal/operations';
import { annealingOptions } from '../anneal/options';
import { choiceOption, numberOption, switchOption, textOption } from '../options';
import { sizeOption } from '../size-option';

const COST = 'Cost and overheads';
const weight = [z.gte(0), z.lte(1e6)];

export const temporalOptions = z.object({
  device: sizeOption({
    label: 'Device',
    help: 'Columns and rows of the chip, as 32x32. Without one, its size is chosen too.',
    placeholder: 'any',
  }),
  objective: choiceOption(
    { auto: 'Automatic', volume: 'Volume', time: 'Time' },
    {
      label: 'Minimise',
      help: 'Volume is area times time. Automatic is time on a given device, and otherwise volume.',
    },
  ),
  ...annealingOptions,
  representation: choiceOption(
    { auto: 'Automatic', 't-tree': 'T-tree' },
    {
      label: 'Representation',
      help: 'Automatic lets the tuned schedule anneal a list scheduler; the others use the T-tree.',
      group: 'Schedule tuning',
    },
  ),
  rotate: switchOption(true, {
    label: 'Allow rotation',
    help: 'Tasks may turn by a quarter on the chip.',
    group: COST,
  }),
  wirelengthWeight: numberOption(0, weight, {
    label: 'Wirelength β',
    help: 'The weight of the wires between tasks, seen from above. Volume has weight 1.',
    group: COST,
  }),
  overheadWeight: numberOption(0, weight, {
    label: 'Overhead γ',
    help: 'The weight of reconfiguration and communication. They never lengthen a task.',
    group: COST,
  }),
  excessWeight: numberOption(10, weight, {
    label: 'Excess δ',
    help: 'On the T-tree, the weight of the volume outside the device.',
    group: COST,
  }),
  reconfigurationCycles: numberOption(7512, [z.gte(0)], {
    label: 'Reconfigure',
    help: 'Clock cycles to configure one column (Virtex XCV1000).',
    unit: 'cycles',
    group: COST,
  }),
  communicationCycles: numberOption(360, [z.gte(0)], {
    label: 'Communicate',
    help: 'Clock cycles to write one column of data out and read it back.',
    unit: 'cycles',
    group: COST,
  }),
  operations: textOption(
    undefined,
    [z.refine<string>(parseOperationSizes, 'sizes and durations such as mul=16x16x2,*=16x1x1')],
    {
      label: 'Operations',
      help: 'For DOT and TGFF: each operation’s width, height and duration, as mul=16x16x2.',
      placeholder: 'usual sizes',
      list: true,
      group: COST,
    },
  ),
  tgffTable: textOption(undefined, [], {
    label: 'TGFF table',
    help: 'The table that gives durations, as CORE 1, or with its column as CORE 1:exec_time.',
    placeholder: 'the first that fits',
    group: COST,
  }),
});

export type TemporalOptions = z.infer<typeof temporalOptions>;
