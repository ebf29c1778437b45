import { lazy } from 'react';
import { defineBench } from '../../app/bench';
import { ANNEALING_GAUGES, DEAD_SPACE } from '../../app/controls/gauges';
import { countOf } from '../../formats/numbers';
import { busResult, busSpec, type BusTypes } from '../../jobs/bus/spec';
import { bench as floorplan } from '../floorplan/bench';
import { openings } from '../floorplan/openings';
import { BusInspector } from './BusInspector';
import { BusPicture } from './BusPicture';

export const bench = defineBench<BusTypes>({
  spec: busSpec,
  storedResult: busResult,
  createWorker: () => new Worker(new URL('../../../workers/bus.ts', import.meta.url), { type: 'module' }),
  about: {
    paper: `${floorplan.about.paper} Section 3.`,
    paragraphs: [
      'A bus is a bundle of wires on the top metal layers. It runs straight, horizontally or vertically, and must pass through each of its blocks at its full width. Buses of one direction share a layer, so they may not overlap.',
      'The paper anneals a B*-tree for chip area, bus area and the number of buses left out. A block that just misses its bus is lifted on a dummy block.',
      'For hard blocks, Kiln’s tuned schedule adds a beam search. It builds many plans at once from the floor up, and drops each as soon as a bus can no longer be met.',
      'The plan with the most buses wins, and among those the cheapest. A separate checker verifies every bus.',
    ],
  },
  gauges: () => [...ANNEALING_GAUGES, DEAD_SPACE.gauge, { metric: 'assigned', label: 'Buses assigned' }],
  describe: ({ design, buses }) =>
    `${countOf(design.blocks.length, 'block')} · ${buses.length} ${buses.length === 1 ? 'bus' : 'buses'}`,
  items: (model) => floorplan.items(model),
  headline: (model) => floorplan.headline(model),
  openings,
  inputBound: floorplan.inputBound,
  racing: { figures: ['Dead space', 'Bus area', 'Buses assigned'] },
  Picture: BusPicture,
  Inspector: BusInspector,
  tables: [
    { title: 'Buses', Table: lazy(async () => ({ default: (await import('./BusTable')).BusTable })) },
    {
      title: 'Blocks',
      Table: lazy(async () => ({ default: (await import('./BusBlockTable')).BusBlockTable })),
    },
  ],
});
