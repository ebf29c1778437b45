import { defineBench } from '../../app/bench';
import { ANNEALING_GAUGES, DEAD_SPACE } from '../../app/controls/gauges';
import { countOf, formatNumber } from '../../formats/numbers';
import { temporalResult, temporalSpec, type TemporalTypes } from '../../jobs/temporal/spec';
import { CycleFault, TaskInspector } from './TaskInspector';
import { TaskTable } from './TaskTable';
import { TemporalPicture } from './TemporalPicture';

export const bench = defineBench<TemporalTypes>({
  spec: temporalSpec,
  storedResult: temporalResult,
  createWorker: () =>
    new Worker(new URL('../../../workers/temporal.ts', import.meta.url), { type: 'module' }),
  about: {
    paper:
      'Y.-W. Chang, “Physical design for reconfigurable computing system”, National Taiwan University, 2004 (NSC 92-2215-E-002-018).',
    paragraphs: [
      'A reconfigurable chip runs one task in a region, then loads another there. So each task is a box: its footprint, as tall as it takes time. Boxes may not overlap, and a task must wait for those whose results it needs.',
      'A T-tree gives every task up to three children: one that starts when it ends, one further along y and one further along x. Annealing changes the tree, mends any precedence that broke, and packs it.',
      'Kiln’s tuned schedule anneals the priorities of a list scheduler instead, which wastes less. Choose any other schedule, or the T-tree under Schedule tuning, to see the paper’s method.',
    ],
  },
  gauges: () => [...ANNEALING_GAUGES, DEAD_SPACE.gauge, { metric: 'time', label: 'Finishing time' }],
  inputBound: ['device', 'objective', 'operations', 'tgffTable'],
  describe: ({ graph }) =>
    `${countOf(graph.tasks.length, 'task')} · ${countOf(graph.precedence.length, 'precedence')}`,
  items: ({ graph, places }) => graph.tasks.map(({ name }, task) => ({ name, place: places[task] })),
  headline: ({ minimise }) =>
    minimise === 'time'
      ? { label: 'Time', of: ({ time }) => time, format: formatNumber }
      : DEAD_SPACE.headline,
  racing: { figures: ['Time', 'Dead space'] },
  Picture: TemporalPicture,
  Inspector: TaskInspector,
  Fault: CycleFault,
  tables: [{ title: 'Tasks', Table: TaskTable }],
});
