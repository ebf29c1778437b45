import type { Budget, Stage } from '../anneal/annealer';
import type { Strategy } from '../anneal/catalogue';
import type { Size } from '../geometry';
import type { Random } from '../random';
import type { BestPlan, PlanTerm } from './best-plan';
import type { Design, Rules } from './design';
import type { Instance } from './instance';
import type { Layout } from './layout';
import type { Norms } from './packing/costs';
import type { Representation, RepresentationName, ShapedCode } from './packing/representation';
import type { FloorplanProblem } from './problem';
import type { RelaxedProblem } from './relaxed/relaxed-problem';
import type { StripGoal, StripProblem } from './skyline/strip-problem';

export interface SearchSettings {
  /** 1 minimises area alone, 0 wirelength alone. */
  areaShare: number;
  /** In its place: α · area + (1 - α) · wirelength is minimised, in the input's own units. */
  alpha?: number;
  strategy: Strategy;
  /** Left out, a move budget is chosen from the size of the design. */
  budget?: Budget;
  /** Needed by a design that has `constraintsOf`, and helps with `alpha`. */
  toolkit?: Toolkit;
  /** Left out, Kiln's strategy chooses a method for the objective, and the paper's uses the B*-tree. */
  representation?: RepresentationName;
  /** Makes it, if it loads on demand. Every plan of the run is then one of its packings. */
  represent?: (search: Search) => Representation;
  /** Where to start, in that representation. */
  code?: ShapedCode;
  /** Or how to make it, given what an area of 1 adds to the cost when only area counts. */
  term?: PlanTerm | ((instance: Instance, perArea: number) => PlanTerm);
  /** For Kiln's cooling on a representation: its first and last temperature, in the cost of one mean block's area. */
  temperatures?: [number, number];
  /** Takes the place of the usual stages. */
  recipe?: (search: Search) => Stages;
  /** Go on from the input's own placement. */
  warmStart: boolean;
}

/** The methods' parts in the form that keeps constraints. They are apart so that they can load on demand. */
export interface Toolkit {
  instance(design: Design, rules: Rules): Instance;
  represent(instance: Instance, code: Representation): Representation;
  strip(search: Search, width: number, goal: StripGoal, guide?: Layout): StripProblem;
  /** With `until`, the blocks are to be arranged from scratch by then. */
  relax(search: Search, region: Size, start: Layout, until?: number): Stages<RelaxedProblem>;
  recipe(search: Search): Stages;
  /** A factor on the default budget. */
  effort(instance: Instance, settings: SearchSettings): number;
}

/** What every stage of one run shares. */
export interface Search {
  instance: Instance;
  settings: SearchSettings;
  norms: Norms;
  best: BestPlan;
  random: Random;
  /** Among stages of cheap moves, the share of the budget allowed to one whose moves repack every block. */
  packingShare: number;
}

export type Stages<Result = void> = Generator<Stage<FloorplanProblem>, Result>;
