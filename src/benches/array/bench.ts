import { lazy } from 'react';
import { defineBench } from '../../app/bench';
import { ANNEALING_GAUGES, DEAD_SPACE } from '../../app/controls/gauges';
import { countOf, formatNumber } from '../../formats/numbers';
import { arrayResult, arraySpec, type ArrayTypes } from '../../jobs/array/spec';
import { ArrayPicture } from './ArrayPicture';
import { StageInspector } from './StageInspector';

export const bench = defineBench<ArrayTypes>({
  spec: arraySpec,
  storedResult: arrayResult,
  createWorker: () => new Worker(new URL('../../../workers/array.ts', import.meta.url), { type: 'module' }),
  about: {
    paper:
      'M. Moe and H. Schmit, “Floorplanning of Pipelined Array Modules using Sequence Pairs”, ISPD 2003.',
    paragraphs: [
      'In a pipelined array each stage talks only to its neighbours, and all have about the same logic delay. So the clock is set by the longest wire path: from one stage’s registers, through the next stage, to its registers.',
      'A sequence pair is two orders of the stages, which say for every two which is left of or below the other. It is array legal when no stage comes between two consecutive ones in both orders.',
      'FoPA starts from a straight line, and slides one stage at a time as far as the pair stays array legal. The classic floorplanners swap any two stages. All get the same cost, schedule and sizing of soft stages.',
    ],
  },
  gauges: () => [...ANNEALING_GAUGES, DEAD_SPACE.gauge, { metric: 'maxWirePath', label: 'Longest path' }],
  describe: ({ design }) => countOf(design.blocks.length, 'stage'),
  items: ({ design, places }) => design.blocks.map(({ name }, stage) => ({ name, place: places[stage] })),
  headline: () => ({ label: 'Longest path', of: ({ maxWirePath }) => maxWirePath, format: formatNumber }),
  racing: {
    figures: ['Dead space'],
    keepsAim: (option, value) =>
      option === 'method' && ['fopa', 'classic', 'classic-lsp'].includes(String(value)),
  },
  Picture: ArrayPicture,
  Inspector: StageInspector,
  tables: [
    { title: 'Stages', Table: lazy(async () => ({ default: (await import('./StageTable')).StageTable })) },
    { title: 'Limits', Table: lazy(async () => ({ default: (await import('./StageTable')).LimitTable })) },
  ],
});
