/** Throughput-aware floorplanning (Wang, 2007): the plain floorplanner, with slowness as a further cost. */
import type { PlanTerm } from '../floorplan/best-plan';
import type { Design, Rules } from '../floorplan/design';
import { Floorplanner, type FloorplannerSettings } from '../floorplan/floorplanner';
import type { Layout } from '../floorplan/layout';
import type { CyclePool } from './cycles';
import { Slowness, type Method } from './slowness';
import { meetsTarget, type System } from './system';

/** Method D* weighs area this many times less than method D. */
const STAR_FACTOR = 4;
/** In mean blocks of area. Every method cools alike, the area-only baseline too. */
const TEMPERATURES: [number, number] = [0.5, 0.02];
/** Not every schedule cools to the thesis's threshold, so the set also narrows to one by this share of the run. */
const ONE_CYCLE_FROM = 0.8;
/** Outweighs any saving of area, so that a plan which meets the target is kept before one that does not. */
const MISSED_TARGET = 10;

export interface ThroughputProblem {
  design: Design;
  rules: Rules;
  system: System;
  pool: CyclePool;
}

export interface ThroughputSettings extends Pick<
  FloorplannerSettings,
  'seed' | 'budget' | 'strategy' | 'areaShare' | 'toolkit'
> {
  method: Method;
  /** γ: 1% of throughput is worth γ% of the blocks' area. */
  weight: number;
  target?: number;
}

/** γ·ln f(P). The logarithm lets one γ serve any clock, although cycle means grow in step with k. */
class SlownessTerm implements PlanTerm {
  rank = 0;
  private firstTemperature = NaN;

  constructor(
    private readonly slowness: Slowness,
    private readonly weight: number,
    private readonly target: number,
    private readonly temperature: () => number,
  ) {}

  measure(layout: Layout): number {
    const { slowness, weight } = this;
    const guide = slowness.measure(layout);
    const { largest } = slowness.set;
    this.rank = weight * Math.log(largest) + (meetsTarget(1 / largest, this.target) ? 0 : MISSED_TARGET);
    return weight * Math.log(guide);
  }

  retune(progress: number): void {
    const temperature = this.temperature();
    // There is none before a stage's first step.
    if (Number.isNaN(temperature)) return;
    if (Number.isNaN(this.firstTemperature)) this.firstTemperature = temperature;
    const cooled = temperature > 0 ? temperature / this.firstTemperature : 0;
    this.slowness.cool(Math.min(cooled, 1 - progress / ONE_CYCLE_FROM));
  }
}

/** Having a term keeps the baseline on the same representation, moves and budget as the other methods. */
const INDIFFERENT: PlanTerm = { measure: () => 0 };

export function planForThroughput(
  { design, rules, system, pool }: ThroughputProblem,
  { method, weight, target = 0, ...settings }: ThroughputSettings,
  nowMs: () => number,
): { planner: Floorplanner; slowness: Slowness } {
  const slowness = new Slowness(system, pool, method);
  const gamma = method === 'dynamic-star' ? STAR_FACTOR * weight : weight;
  const planner: Floorplanner = new Floorplanner(
    design,
    rules,
    {
      ...settings,
      warmStart: false,
      temperatures: TEMPERATURES,
      term: ({ area }, perArea) =>
        method === 'area'
          ? INDIFFERENT
          : new SlownessTerm(slowness, gamma * area * perArea, target, () => planner.annealer.temperature),
    },
    nowMs,
  );
  return { planner, slowness };
}
