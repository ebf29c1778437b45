import * as z from 'zod/mini';
import { annealingOptions } from '../anneal/options';
import { choiceOption, numberOption, onlyWhen, switchOption, type OptionValues } from '../options';

export const METHODS = {
  milp: 'MILP',
  heuristic: 'Heuristic',
  'wire-only': 'Wire-only',
  ideal: 'Ideal bound',
};
export type Method = keyof typeof METHODS;
export const METHOD_NAMES = Object.keys(METHODS) as Method[];

export const OVERHEAD_PS = 46;

const TIMING = 'Timing';
const COST = 'Floorplan cost';
const weight = [z.gte(0), z.lte(1e6)];
const floorplanning = ({ floorplan }: OptionValues) => floorplan === true;

const floorplanOptions = {
  guide: choiceOption(
    { heuristic: 'Heuristic', ideal: 'Ideal bound' },
    { label: 'Judge plans by', help: 'What counts the flip-flops of each plan that the annealer tries.' },
  ),
  representation: choiceOption(
    { 'corner-block-list': 'Corner block list', 'b-star-tree': 'B*-tree' },
    {
      label: 'Representation',
      help: 'What a move changes. The paper uses the corner block list.',
      group: COST,
    },
  ),
  psPerMm: numberOption(80, [z.gte(0)], {
    label: 'Wire delay',
    help: 'Of a buffered wire, from the centre of one block to that of another.',
    unit: 'ps/mm',
    group: TIMING,
  }),
  unit: choiceOption(
    { mm: 'mm', um: 'µm', m: 'm' },
    { label: 'Sizes are in', help: 'The unit of the blocks’ widths and heights.', group: TIMING },
  ),
  margin: numberOption(0.1, [z.gte(0), z.lte(10)], {
    label: 'Block margin',
    help: 'Area kept free round each block, for repeaters and flip-flops.',
    unit: '%',
    group: COST,
  }),
  performanceWeight: numberOption(2, weight, {
    label: 'Performance w1',
    help: 'The weight of 1 / BIPS.',
    group: COST,
  }),
  areaWeight: numberOption(1, [z.gte(1e-6), z.lte(1e6)], {
    label: 'Area w2',
    help: 'The weight of the die’s area.',
    group: COST,
  }),
  wirelengthWeight: numberOption(0.5, weight, {
    label: 'Wirelength w3',
    help: 'The weight of the total length of the wires.',
    group: COST,
  }),
  ...annealingOptions,
};

export const pipelineOptions = z.object({
  method: choiceOption<Method | 'auto'>(
    { auto: 'Automatic', ...METHODS },
    { label: 'Method', help: 'Automatic is the exact MILP, or the heuristic when floorplanning.' },
  ),
  ghz: numberOption(undefined, [z.positive()], {
    label: 'Frequency',
    help: 'Sets the period to 1000 / F ps less the overhead. Delays are then in ps.',
    unit: 'GHz',
    placeholder: 'as in the file',
    excludes: ['period'],
  }),
  floorplan: switchOption(false, {
    label: 'Floorplan',
    help: 'Place the blocks too, and take each wire’s delay from its length.',
  }),
  period: numberOption(undefined, [z.positive()], {
    label: 'Period',
    help: 'The delay that fits between two flip-flops, in the unit of the delays.',
    placeholder: 'as in the file',
    group: TIMING,
    excludes: ['ghz'],
  }),
  overhead: numberOption(OVERHEAD_PS, [z.gte(0)], {
    label: 'Clocking overhead',
    help: 'What the flip-flop, skew and jitter take from each cycle of a given frequency.',
    unit: 'ps',
    group: TIMING,
  }),
  timeLimit: numberOption(undefined, [z.gte(0), z.lte(1e6)], {
    label: 'MILP time limit',
    help: 'After this the best design so far is given, with its gap to the bound.',
    unit: 's',
    placeholder: '10',
    group: 'Effort',
  }),
  ...onlyWhen(floorplanning, floorplanOptions),
});

export type PipelineOptions = z.infer<typeof pipelineOptions>;
