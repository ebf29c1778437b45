import { lazy } from 'react';
import { defineBench } from '../../app/bench';
import { ANNEALING_GAUGES, DEAD_SPACE } from '../../app/controls/gauges';
import { countOf, formatNumber } from '../../formats/numbers';
import { throughputResult, throughputSpec, type ThroughputTypes } from '../../jobs/throughput/spec';
import { CycleInspector } from './CycleInspector';
import './throughput.css';
import { ThroughputPicture } from './ThroughputPicture';

export const bench = defineBench<ThroughputTypes>({
  spec: throughputSpec,
  storedResult: throughputResult,
  createWorker: () =>
    new Worker(new URL('../../../workers/throughput.ts', import.meta.url), { type: 'module' }),
  about: {
    paper:
      'Liya Wang, “Throughput-Aware Floorplanning by Dynamically Considering Multiple Critical Cycles”, master’s thesis, National Chiao Tung University, 2007.',
    paragraphs: [
      'A channel that is too long for one clock gets pipeline elements, and each of them starts with a bubble in place of data. Where data only flows forwards the bubbles drain away. In a cycle they go round for ever.',
      'A cycle’s mean is the clocks of one round per block on it. The cycle with the largest mean holds every other to its pace, so the throughput is 1 over that mean.',
      'The dynamic method anneals the average of a set of the slowest cycles. The set starts with all of them, and shrinks with the temperature until only the critical cycle is left.',
    ],
  },
  gauges: () => [...ANNEALING_GAUGES, DEAD_SPACE.gauge, { metric: 'throughput', label: 'Throughput' }],
  inputBound: ['wclk', 'target', 'cycles'],
  describe: ({ design, system, pool }) =>
    [
      countOf(design.blocks.length, 'block'),
      countOf(system.channels.length, 'channel'),
      pool.complete ? countOf(pool.cycles.length, 'cycle') : 'many cycles',
    ].join(' · '),
  items: ({ design, places }) => design.blocks.map(({ name }, block) => ({ name, place: places[block] })),
  headline: () => ({
    label: 'Throughput',
    of: ({ throughput }) => throughput,
    format: formatNumber,
    moreIsBetter: true,
  }),
  racing: {
    figures: ['Dead space'],
    keepsAim: (option, value) =>
      option === 'k' || (option === 'method' && value !== 'area' && value !== 'dynamic-star'),
  },
  Picture: ThroughputPicture,
  Inspector: CycleInspector,
  tables: [
    {
      title: 'Blocks',
      Table: lazy(async () => ({ default: (await import('./SystemBlockTable')).SystemBlockTable })),
    },
    {
      title: 'Channels',
      Table: lazy(async () => ({ default: (await import('./ChannelTables')).SystemTables })),
    },
  ],
});
