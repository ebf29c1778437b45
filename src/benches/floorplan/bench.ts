import { lazy } from 'react';
import { defineBench } from '../../app/bench';
import { ANNEALING_GAUGES, DEAD_SPACE } from '../../app/controls/gauges';
import { countOf } from '../../formats/numbers';
import { floorplanResult, floorplanSpec, type FloorplanTypes } from '../../jobs/floorplan/spec';
import { BlockInspector } from './BlockInspector';
import { checking } from './checking';
import { FloorplanPicture } from './FloorplanPicture';
import { headline } from './headline';
import { openings } from './openings';

export const bench = defineBench<FloorplanTypes>({
  spec: floorplanSpec,
  loadExports: async () => (await import('../../jobs/floorplan/exports')).floorplanExports,
  storedResult: floorplanResult,
  createWorker: () =>
    new Worker(new URL('../../../workers/floorplan.ts', import.meta.url), { type: 'module' }),
  about: {
    paper:
      'C.-L. Yang and Y.-W. Chang, report on Fast-SA and B*-tree floorplanning, National Taiwan University, 2004 (NSC 92-2220-E-002-013).',
    paragraphs: [
      'A floorplan gives each block a place, so that none overlap and the chip is small or its wires are short.',
      'Simulated annealing tries one small change after another. It keeps each that helps, and one that hurts by Δ with probability exp(−Δ/T). As the temperature T falls, the search turns from roaming to polishing.',
      'The paper’s schedules change a B*-tree, which packs into a plan without overlap. Kiln’s tuned schedule picks its own means: for area it anneals the order of a skyline packer, and for wirelength it lets blocks pass through each other at a price that keeps rising.',
      'Whatever the method, the figures of a result come from a separate checker.',
    ],
  },
  gauges: ({ design }) => [
    ...ANNEALING_GAUGES,
    DEAD_SPACE.gauge,
    ...(design.nets.length > 0 ? [{ metric: 'hpwl', label: 'Wirelength' }] : []),
  ],
  describe: ({ design: { blocks, nets, pads } }) =>
    [countOf(blocks.length, 'block'), countOf(nets.length, 'net'), countOf(pads.length, 'pad')].join(' · '),
  items: ({ design, places }) => design.blocks.map(({ name }, block) => ({ name, place: places[block] })),
  headline,
  openings,
  checking,
  inputBound: ['start', 'code'],
  Blank: lazy(() => import('./BlankPicture')),
  Picture: FloorplanPicture,
  Inspector: BlockInspector,
  tables: [{ title: 'Blocks', Table: lazy(() => import('./DesignTable')) }],
});
