import type { PlanTerm } from '../floorplan/best-plan';
import type { Layout } from '../floorplan/layout';
import type { Core, Performance } from './core';
import { idealFlipFlops, type PathGraph } from './graph';
import { Scan } from './scan';

export type Guide = 'heuristic' | 'ideal';

/** The annealer itself looks for plans that scan well, so more plans beat more rescans of each. */
export const ANNEALING_RESCANS = 0;
/** Beyond this loss the term grows linearly, so that a hopeless first plan does not set the temperature. */
const EXPONENTIAL_UNTIL = 2;

/** The paper's w1 / BIPS, with BIPS relative to that of the same core with no wire delay. */
export class Slowness implements PlanTerm {
  private readonly scan: Scan;
  private readonly fewest: Int32Array;
  private readonly sensitivities: Float64Array;
  private readonly periodsPerLength: number;

  /** In `graph`, the core's links have no delay. */
  constructor(
    graph: PathGraph,
    private readonly core: Core,
    speed: Performance,
    private readonly guide: Guide,
    private readonly weight: number,
  ) {
    this.scan = new Scan(graph);
    this.fewest = Int32Array.from(idealFlipFlops(graph));
    this.sensitivities = Float64Array.from(speed.sensitivities);
    this.periodsPerLength = core.psPerLength / graph.period;
  }

  measure({ x, y, w, h }: Layout): number {
    const { scan, sensitivities, fewest } = this;
    const { links } = this.core;
    for (let link = 0; link < links.length; link++) {
      const { edge, from, to } = links[link];
      const across = Math.abs(x[from] + w[from] / 2 - x[to] - w[to] / 2);
      const along = Math.abs(y[from] + h[from] / 2 - y[to] - h[to] / 2);
      scan.walker.delay[edge] = (across + along) * this.periodsPerLength;
    }
    if (this.guide === 'ideal') scan.solveIdeal();
    else scan.solve(ANNEALING_RESCANS);
    let loss = 0;
    for (let path = 0; path < fewest.length; path++)
      loss += sensitivities[path] * (scan.flipFlops[path] - fewest[path]);
    return (
      this.weight * Math.exp(Math.min(loss, EXPONENTIAL_UNTIL)) * Math.max(1, 1 + loss - EXPONENTIAL_UNTIL)
    );
  }
}
