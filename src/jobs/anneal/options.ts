/** The options of every bench that anneals. */
import * as z from 'zod/mini';
import type { ScheduleName } from '../../engine/anneal/catalogue';
import { DEFAULT_SEED } from '../chains';
import { choiceOption, numberOption, textOption, type OptionValues } from '../options';

export const MAX_CHAINS = 64;
const TUNING = 'Schedule tuning';
const EFFORT = 'Effort';

const scheduleIs =
  (...names: string[]) =>
  ({ schedule }: OptionValues) =>
    names.includes(String(schedule));
const isFastSa = scheduleIs('fast-sa', 'adaptive-fast-sa');

export const annealingOptions = {
  schedule: choiceOption<ScheduleName>(
    {
      tuned: 'Tuned',
      'fast-sa': 'Fast-SA',
      'adaptive-fast-sa': 'Adaptive Fast-SA',
      classic: 'Classic',
      lam: 'Lam',
      greedy: 'Greedy',
      formula: 'Your formula',
    },
    {
      label: 'Schedule',
      help: 'How the temperature falls. Hot searches roam; cold ones only improve.',
    },
  ),
  formula: textOption('T0 * 0.9^(n - 1)', [], {
    label: 'Temperature',
    help: 'Temperature at step n of N, from the first temperature T0, the last one T and the acceptance rate a.',
    applies: scheduleIs('formula'),
  }),
  seed: numberOption(DEFAULT_SEED, [z.int(), z.gte(0)], {
    label: 'Seed',
    help: 'The same seed and move budget give the same result.',
  }),
  moves: numberOption(undefined, [z.int(), z.gte(0)], {
    label: 'Move budget',
    help: 'How many changes to try, in each chain.',
    unit: 'moves',
    placeholder: 'by size',
    group: EFFORT,
    excludes: ['seconds'],
  }),
  seconds: numberOption(undefined, [z.positive(), z.lte(1e6)], {
    label: 'Time budget',
    help: 'Search for this long instead. The result then depends on the machine.',
    unit: 's',
    placeholder: 'none',
    group: EFFORT,
    excludes: ['moves'],
  }),
  workers: numberOption(1, [z.int(), z.gte(1), z.lte(MAX_CHAINS)], {
    label: 'Chains',
    help: 'Independent searches, one to a core. The best is kept.',
    group: EFFORT,
  }),
  steps: numberOption(undefined, [z.int(), z.gte(1), z.lte(100_000)], {
    label: 'Temperature steps',
    help: 'The budget is shared equally among this many temperatures.',
    placeholder: 'by schedule',
    group: TUNING,
    applies: scheduleIs('classic', 'fast-sa', 'adaptive-fast-sa', 'formula'),
  }),
  initialAcceptance: numberOption(0.9, [z.gt(0), z.lt(1)], {
    label: 'First acceptance P',
    help: 'The chance that an average bad move is accepted at first. It sets T0.',
    unit: '%',
    group: TUNING,
    applies: (options) => !scheduleIs('tuned', 'greedy')(options),
  }),
  coolingRatio: numberOption(0.9, [z.gt(0), z.lte(1)], {
    label: 'Cooling ratio',
    help: 'Each temperature is this times the one before.',
    group: TUNING,
    applies: scheduleIs('classic'),
  }),
  fastSaC: numberOption(100, [z.positive()], {
    label: 'Fast-SA c',
    help: 'How many times colder the pseudo-greedy stage is.',
    group: TUNING,
    applies: isFastSa,
  }),
  fastSaK: numberOption(7, [z.int(), z.gte(1)], {
    label: 'Fast-SA k',
    help: 'The last step of the pseudo-greedy stage.',
    group: TUNING,
    applies: isFastSa,
  }),
};

export type AnnealingOptions = z.infer<z.ZodMiniObject<typeof annealingOptions>>;
