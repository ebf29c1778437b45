import { checkPipelining } from '../../engine/pipeline/checker';
import { bipsOf } from '../../engine/pipeline/core';
import { ExactSearch } from '../../engine/pipeline/exact';
import { costOf, idealFlipFlops, type PathGraph, type Pipelining } from '../../engine/pipeline/graph';
import { scanPipelining } from '../../engine/pipeline/scan';
import { wireOnlyPipelining } from '../../engine/pipeline/wire-only';
import type { PipelineModel } from './model';
import { METHOD_NAMES, type Method } from './options';
import type { Answer, PipelineResult } from './result';

/** The four methods on one graph. The three quick ones are done at once; the MILP starts from the best of them. */
export class Comparison {
  readonly exact: ExactSearch;
  private readonly quick: { heuristic: Pipelining; 'wire-only': Pipelining };

  constructor(
    readonly graph: PathGraph,
    private readonly model: Pick<PipelineModel, 'method' | 'speed'>,
    rescans?: number,
  ) {
    this.quick = { heuristic: scanPipelining(graph, rescans), 'wire-only': wireOnlyPipelining(graph) };
    const [best] = Object.values(this.quick)
      .map((design) => ({ design, ...checkPipelining(graph, design) }))
      .sort((a, b) => Number(b.legal) - Number(a.legal) || a.cost - b.cost);
    this.exact = new ExactSearch(graph, best.design);
  }

  answers(withMilp: boolean): Answer[] {
    return METHOD_NAMES.filter((method) => withMilp || method !== 'milp').map((method) => {
      const { cost, bips, offsets } = this.judge(method);
      return { method, cost, bips, offsets };
    });
  }

  result(): Omit<PipelineResult, 'seconds'> {
    const { graph, exact } = this;
    const { method, speed } = this.model;
    const { legal, cost, bips, offsets, paths, violations } = this.judge(method);
    const optimal = legal && offsets !== undefined && exact.proves(cost);
    const bound = optimal ? cost : exact.bound;
    return {
      legal,
      method,
      cost,
      optimal,
      bound,
      gap: cost > bound ? 1 - bound / cost : 0,
      period: graph.period,
      ghz: speed?.ghz,
      bips,
      edges: graph.edges.map(({ name, delay }, edge) => ({ name, delay, flipFlops: offsets?.[edge] ?? [] })),
      paths,
      methods: this.answers(method === 'milp'),
      violations,
    };
  }

  private judge(method: Method) {
    const { graph } = this;
    const { speed } = this.model;
    const offsets =
      method === 'ideal' ? undefined : method === 'milp' ? this.exact.design : this.quick[method];
    const checked = offsets ? checkPipelining(graph, offsets) : idealFigures(graph);
    const flipFlops = checked.paths.map((path) => path.flipFlops);
    return { ...checked, offsets, bips: speed && bipsOf(graph, speed, flipFlops) };
  }
}

function idealFigures(graph: PathGraph) {
  const ideal = idealFlipFlops(graph);
  const paths = graph.paths.map(({ name }, path) => ({ name, flipFlops: ideal[path] }));
  return { legal: true, cost: costOf(graph, ideal), paths, violations: [] };
}
