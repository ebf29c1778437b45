import * as z from 'zod/mini';
import { DEFAULT_LIMITS } from '../../engine/timing/formal/findings';
import { choiceOption, numberOption, switchOption, textOption } from '../options';

const SEARCH = 'Search';
const CELLS = 'Design and cells';
const whole = (least: number, most: number) => [z.multipleOf(1), z.gte(least), z.lte(most)];

export const timingOptions = z.object({
  unitDelay: switchOption(false, {
    label: 'Unit delay',
    help: 'Every gate takes 1, so a delay is a count of gates.',
  }),
  trueDelay: switchOption(false, {
    label: 'True delay',
    help: 'Tell true paths from false ones, and find the longest that a pattern can use.',
  }),
  witness: switchOption(false, {
    label: 'Witness',
    help: 'Find two input patterns whose switch takes as long as possible.',
  }),
  random: numberOption(0, whole(0, 1e8), {
    label: 'Random patterns',
    help: 'Pattern pairs simulated at random, for comparison.',
  }),
  paths: numberOption(20, whole(1, 10_000), {
    label: 'Paths',
    help: 'How many of the worst paths are listed.',
  }),
  solutions: choiceOption(
    { first: 'First', all: 'All' },
    {
      label: 'Solutions',
      help: 'Simulate one pattern pair for each path, or every way its side inputs can switch.',
      group: SEARCH,
    },
  ),
  solutionBudget: numberOption(DEFAULT_LIMITS.solutionBudget, whole(1, 1e7), {
    label: 'Solution budget',
    help: 'The most pattern pairs that are simulated for all solutions.',
    group: SEARCH,
    applies: ({ solutions }) => solutions === 'all',
  }),
  conflicts: numberOption(DEFAULT_LIMITS.conflicts, whole(1, 1e9), {
    label: 'SAT conflicts',
    help: 'The effort on one question. Beyond it, the true delay is given as two bounds.',
    group: SEARCH,
  }),
  effort: numberOption(DEFAULT_LIMITS.effort, [z.gte(0), z.lte(1000)], {
    label: 'Local search',
    help: 'Scales the search that improves the solver’s patterns. With 0, only the paper’s loop runs.',
    group: SEARCH,
  }),
  seed: numberOption(DEFAULT_LIMITS.seed, whole(0, 2 ** 32 - 1), {
    label: 'Seed',
    help: 'The same seed gives the same patterns.',
    group: SEARCH,
  }),
  replay: switchOption(false, {
    label: 'Replay',
    help: 'Also find a witness and simulate it at transistor level.',
    group: SEARCH,
    applies: ({ unitDelay }) => !unitDelay,
  }),
  top: textOption(undefined, [], {
    label: 'Top module',
    help: 'The Verilog module to time.',
    placeholder: 'the outermost',
    group: CELLS,
  }),
  cellTables: choiceOption(
    { liberty: 'Liberty', transistors: 'Transistors' },
    {
      label: 'Single-input tables',
      help: 'Whose tables hold for a cell that both Liberty and SPICE give.',
      group: CELLS,
    },
  ),
  supply: numberOption(undefined, [z.gt(0), z.lte(100)], {
    label: 'Supply',
    help: 'The voltage at which your transistor-level cells are simulated.',
    unit: 'V',
    placeholder: 'from the files',
    group: CELLS,
  }),
});

export type TimingOptions = z.infer<typeof timingOptions>;
