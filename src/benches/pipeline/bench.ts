import { defineBench } from '../../app/bench';
import { ANNEALING_GAUGES, DEAD_SPACE } from '../../app/controls/gauges';
import { countOf, formatNumber } from '../../formats/numbers';
import { pipelineResult } from '../../jobs/pipeline/result';
import { pipelineSpec, type PipelineTypes } from '../../jobs/pipeline/spec';
import { EdgeInspector } from './EdgeInspector';
import { PipelinePicture } from './PipelinePicture';
import { EdgeTable, PathTable } from './Tables';

export const bench = defineBench<PipelineTypes>({
  spec: pipelineSpec,
  storedResult: pipelineResult,
  createWorker: () =>
    new Worker(new URL('../../../workers/pipeline.ts', import.meta.url), { type: 'module' }),
  about: {
    paper:
      'Y. Ma, Z. Li, J. Cong, X. Hong, G. Reinman, S. Dong and Q. Zhou, “Micro-architecture pipelining optimization with throughput-aware floorplanning”.',
    paragraphs: [
      'At several gigahertz, both blocks and wires take more than a clock cycle, and are cut by flip-flops. Each one on a critical loop costs instructions per cycle. Cutting blocks and wires together wastes less than cutting each block first.',
      'Paths share blocks, and a flip-flop that suits one path may cost another a cycle. The MILP finds the best compromise. The scan comes close, quickly enough to judge every plan that the annealer tries. The ideal bound ignores the sharing, and often cannot be built.',
      'Kiln’s MILP gives a shared flip-flop one place for all paths, which the printed one does not. Its scan follows loops round, and tries again where a path lost a cycle.',
    ],
  },
  live: true,
  gauges: ({ core }) =>
    core ? [...ANNEALING_GAUGES, { metric: 'bips', label: 'BIPS' }, DEAD_SPACE.gauge] : [],
  inputBound: ['floorplan', 'ghz', 'period', 'unit'],
  describe: ({ graph: { edges, paths } }) => {
    const count = (kind: string) => countOf(edges.filter((edge) => edge.kind === kind).length, kind);
    return `${count('block')} · ${count('wire')} · ${countOf(paths.length, 'path')}`;
  },
  items: ({ graph, places }) => graph.edges.map(({ name }, edge) => ({ name, place: places[edge] })),
  headline: ({ core }) =>
    core
      ? { label: 'BIPS', of: ({ bips = 0 }) => bips, format: formatNumber, moreIsBetter: true }
      : { label: 'Cost', of: ({ cost }) => cost, format: formatNumber },
  openings({ document, sources }, dropped, options) {
    const needsPlan = document.edges.some(({ kind, delay }) => kind === 'wire' && delay === undefined);
    const hasBlockList = dropped.some(({ name }) => !sources.includes(name));
    return [
      ...(needsPlan || hasBlockList ? [{ options: { ...options, floorplan: true } }] : []),
      { options },
    ];
  },
  racing: { figures: ['Dead space'] },
  Picture: PipelinePicture,
  Inspector: EdgeInspector,
  tables: [
    { title: 'Edges', Table: EdgeTable },
    { title: 'Paths', Table: PathTable },
  ],
});
