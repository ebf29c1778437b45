import type { Highs, ModelData } from 'highs';
import { checkPipelining } from './checker';
import { costOf, flipFlopsPerPath, idealFlipFlops, type PathGraph, type Pipelining } from './graph';
import { programmeFor } from './programme';
import { realise } from './realise';

/** Costs closer than this share of the least weight count as equal. */
const SAME_COST = 1e-5;
/** Weights further apart than this are beyond the solver's arithmetic. */
const WEIGHT_RANGE = 1e9;

/** The search for the best pipelining on HiGHS. It holds a checked design at all times, and a bound on any other. */
export class ExactSearch {
  cost: number;
  /** No design costs less. */
  bound: number;
  /** Whether more time would change nothing. */
  ended: boolean;

  private readonly costUnit: number;
  private programme: ModelData | undefined;

  /** `design` must be legal. */
  constructor(
    private readonly graph: PathGraph,
    public design: Pipelining,
  ) {
    const weights = graph.paths.map(({ weight }) => weight).filter((weight) => weight > 0);
    this.costUnit =
      weights.length > 0 ? Math.max(Math.min(...weights), Math.max(...weights) / WEIGHT_RANGE) : 1;
    this.cost = costOf(graph, flipFlopsPerPath(graph, design));
    this.bound = costOf(graph, idealFlipFlops(graph));
    this.ended = this.optimal;
  }

  get optimal(): boolean {
    return this.proves(this.cost);
  }

  /** Whether the bound shows that a design of this cost is the best. */
  proves(cost: number): boolean {
    return cost - this.bound <= SAME_COST * this.costUnit;
  }

  /** Blocks for up to `seconds`. The solver cannot resume, so each call starts anew from the best design. */
  search(highs: Highs, seconds: number): void {
    const { graph, costUnit } = this;
    const programme = (this.programme ??= programmeFor(graph, costUnit));
    highs.withModel(programme, (model) => {
      model.options.set({
        output_flag: false,
        time_limit: seconds,
        mip_rel_gap: 0,
        mip_feasibility_tolerance: 1e-8,
      });
      model.setSolution({
        indices: [...graph.edges.keys()],
        values: this.design.map(({ length }, edge) => Math.min(length, programme.colUpper[edge])),
      });
      const { modelStatus } = model.run();
      const statuses = highs.constants.modelStatus;
      this.offer(Array.from(model.getSolution().colValue.subarray(0, graph.edges.length), Math.round));
      const bound = Number(model.info.get('mip_dual_bound')) * costUnit;
      // A bound above a checked design would be the solver's mistake, and proves nothing.
      const credible =
        (modelStatus === statuses.optimal || modelStatus === statuses.timeLimit) &&
        bound <= this.cost + SAME_COST * costUnit;
      if (credible) this.bound = Math.max(this.bound, bound);
      this.ended = this.optimal || modelStatus !== statuses.timeLimit;
    });
    if (this.optimal) this.bound = this.cost;
  }

  /** A search that found nothing leaves zeros, which the checker refuses. */
  private offer(counts: number[]): void {
    const design = realise(this.graph, counts);
    const { legal, cost } = checkPipelining(this.graph, design);
    if (!legal || cost >= this.cost - SAME_COST * this.costUnit) return;
    this.design = design;
    this.cost = cost;
  }
}
