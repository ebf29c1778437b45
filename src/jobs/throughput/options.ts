import * as z from 'zod/mini';
import type { Method } from '../../engine/throughput/slowness';
import { annealingOptions } from '../anneal/options';
import { planOptions } from '../floorplan/options';
import { choiceOption, numberOption } from '../options';

export const DEFAULT_K = 8;
export const MAX_K = 1000;
const DERIVED = 'Channels from nets';

export const METHODS: Record<Method, string> = {
  dynamic: 'Dynamic set',
  'dynamic-star': 'Dynamic set, D*',
  'max-mean': 'Maximum mean',
  correlative: 'Correlative',
  area: 'Area only',
};

export const throughputOptions = z.object({
  method: choiceOption(METHODS, {
    label: 'Method',
    help: 'What the search shortens: a set of slow cycles, the slowest one, or weighted channels.',
  }),
  k: numberOption(undefined, [z.positive(), z.lte(MAX_K)], {
    label: 'Clocks across, k',
    help: 'How many clocks a signal takes along the side of a square of the blocks’ area.',
    unit: 'clocks',
    placeholder: String(DEFAULT_K),
    excludes: ['wclk'],
  }),
  wclk: numberOption(undefined, [z.positive()], {
    label: 'Reach of a clock',
    help: 'Instead of k: how far a signal travels in one clock, in the units of the blocks.',
    placeholder: 'from k',
    excludes: ['k'],
  }),
  target: numberOption(undefined, [z.positive(), z.lte(1)], {
    label: 'Target throughput',
    help: 'Tokens per clock that the design must reach. The result says whether it does.',
    placeholder: 'none',
  }),
  throughputWeight: numberOption(0.25, [z.gte(0), z.lte(100)], {
    label: 'Weight of throughput',
    help: 'γ: 1% more throughput is worth γ% more area. D* takes four times this.',
    applies: ({ method }) => method !== 'area',
  }),
  ...planOptions,
  ...annealingOptions,
  channelSeed: numberOption(1, [z.int(), z.gte(0)], {
    label: 'Channel seed',
    help: 'Without a file of channels, this seed gives the nets their directions.',
    group: DERIVED,
  }),
  cycles: numberOption(undefined, [z.int(), z.gte(0), z.lte(10_000)], {
    label: 'Cycles',
    help: 'How many cycles those directions are to make.',
    placeholder: 'blocks / 10',
    group: DERIVED,
  }),
});

export type ThroughputOptions = z.infer<typeof throughputOptions>;
