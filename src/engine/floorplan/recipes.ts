/** Chooses the stages of a floorplan search from the objective and the schedule. */
import type { Stage } from '../anneal/annealer';
import { createSchedule, type ScheduleSettings } from '../anneal/catalogue';
import { meanUphill } from '../anneal/problem';
import type { Random } from '../anneal/random';
import type { BestPlan } from './best-plan';
import type { Instance } from './instance';
import type { Layout } from './layout';
import { LikeSized } from './like-sized';
import type { FloorplanProblem } from './problem';
import { RelaxedProblem } from './relaxed/relaxed-problem';
import { regionFor, relaxedStage } from './relaxed/stages';
import { fullWidth, shrinkStages, stripStage } from './skyline/stages';
import { StripProblem } from './skyline/strip-problem';
import { BStarTree } from './tree/b-star-tree';
import { AspectCost, OverhangCost, WeightedCost, type Norms, type TreeCost } from './tree/costs';
import { treeFromLayout } from './tree/from-layout';
import { TreeMoves } from './tree/moves';
import { TreeProblem } from './tree/tree-problem';

export interface SearchSettings {
  /** 1 minimises area alone, 0 wirelength alone. */
  areaShare: number;
  schedule: ScheduleSettings;
  /** Keeps `tuned` on the B*-tree, where it would otherwise choose a representation for the objective. */
  treeOnly: boolean;
  /** Go on from the input's own placement. */
  warmStart: boolean;
}

export interface Search {
  instance: Instance;
  settings: SearchSettings;
  norms: Norms;
  best: BestPlan;
  random: Random;
}

type Stages = Generator<Stage<FloorplanProblem>, void>;

export type Method = 'tree' | 'skyline' | 'relaxed';

/** Below this many blocks the tree's whole space is searched in moments, odd aspects included. */
const FEW_BLOCKS = 12;
const PROBE_MOVES = 200;
/** Share of the budget spent by the end of each stage, at the latest. */
const UNTIL = { fit: 0.05, arrange: 0.8, separate: 0.96 };

export function chooseMethod(instance: Instance, settings: SearchSettings): Method {
  const { areaShare, schedule, treeOnly, warmStart } = settings;
  if (schedule.name !== 'tuned' || treeOnly || instance.movable.length < 2) return 'tree';
  if (areaShare === 0 && !instance.nets.padsFollowPlan) return 'relaxed';
  const packable = instance.fixed.length === 0 && instance.count > FEW_BLOCKS && !warmStart;
  return areaShare === 1 && packable ? 'skyline' : 'tree';
}

export function recipeFor(search: Search): Stages {
  const recipes = { tree: treeRecipe, skyline: skylineRecipe, relaxed: relaxedRecipe };
  return recipes[chooseMethod(search.instance, search.settings)](search);
}

function* treeRecipe(search: Search): Stages {
  const { instance, settings } = search;
  if (settings.schedule.name === 'tuned' && !settings.treeOnly) yield* fitStage(search, UNTIL.fit);
  yield treeStage(search, settings.warmStart ? instance.initialLayout(true) : undefined, 1);
}

function* skylineRecipe(search: Search): Stages {
  const { instance, best, random } = search;
  const fitting = yield* fitStage(search, UNTIL.fit);
  if (fitting && !best.legal) yield stripStage('fit', instance, fitting, 1);
  yield* shrinkStages(instance, best, random, fitting ? UNTIL.fit : 0);
}

function* relaxedRecipe(search: Search): Stages {
  const { instance, settings, best, random } = search;
  const fitting = settings.warmStart && best.legal ? undefined : yield* fitStage(search, UNTIL.fit);
  const region = regionFor(instance);
  const start = instance.initialLayout(settings.warmStart);
  for (const block of settings.warmStart ? [] : instance.movable) {
    start.x[block] = random.next() * (region.width - start.w[block]);
    start.y[block] = random.next() * (region.height - start.h[block]);
  }
  const problem = new RelaxedProblem(instance, region, start, best);
  yield relaxedStage(settings.warmStart ? 'rearrange' : 'arrange', problem, UNTIL.arrange);
  yield relaxedStage('separate', problem, UNTIL.separate);
  if (!problem.foundLegal) {
    // The outline is too tight for this arrangement: fall back on packing, which ignores the nets.
    if (fitting && !best.legal) yield stripStage('fit', instance, fitting, 1);
    if (!best.legal) return yield treeStage(search, problem.snapshot().layout, 1);
    problem.restart(best.layout);
  }
  yield relaxedStage('slide', problem, 1);
}

/** Finds some legal plan first, so that stopping at any later moment has one to return. */
function* fitStage(
  { instance, best }: Search,
  until: number,
): Generator<Stage<FloorplanProblem>, StripProblem | undefined> {
  if (!instance.outline || instance.fixed.length > 0) return undefined;
  const problem = new StripProblem(instance, fullWidth(instance, instance.outline.width), 'fit', best);
  yield stripStage('fit', instance, problem, until);
  return problem;
}

function treeStage(search: Search, start: Layout | undefined, until: number): Stage<FloorplanProblem> {
  const { instance, settings, best, random } = search;
  const tuned = settings.schedule.name === 'tuned';
  const tree = start ? treeFromLayout(start) : BStarTree.complete(instance.count);
  const moves = new TreeMoves(
    instance,
    tree,
    start ?? instance.initialLayout(),
    tuned ? new LikeSized(instance) : undefined,
  );
  const problem = new TreeProblem(instance, moves, treeCost(search), best);
  const uphill = meanUphill(problem, random, problem.solved ? 0 : PROBE_MOVES, !start);
  return {
    name: 'anneal',
    problem,
    schedule: createSchedule(settings.schedule, uphill, start !== undefined),
    until,
  };
}

function treeCost({ instance, settings, norms, best }: Search): TreeCost {
  const { outline } = instance;
  const { name } = settings.schedule;
  if (!outline) return new WeightedCost(best.weights);
  if (name === 'tuned') return new OverhangCost(best.weights, instance, outline);
  return new AspectCost(outline, norms, settings.areaShare, name === 'adaptive-fast-sa');
}
