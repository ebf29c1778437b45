import type { Stage } from '../anneal/annealer';
import type { ScheduleSettings } from '../anneal/catalogue';
import type { Random } from '../anneal/random';
import type { BestPlan } from './best-plan';
import type { Instance } from './instance';
import type { FloorplanProblem } from './problem';
import type { Norms } from './tree/costs';

export interface SearchSettings {
  /** 1 minimises area alone, 0 wirelength alone. */
  areaShare: number;
  schedule: ScheduleSettings;
  /** Keeps `tuned` on the B*-tree, where it would otherwise choose a representation for the objective. */
  treeOnly: boolean;
  /** Go on from the input's own placement. */
  warmStart: boolean;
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
