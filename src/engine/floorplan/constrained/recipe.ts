/** The usual stages, shared out so that a constrained design gets the methods that can hold it. */
import type { Budget } from '../../anneal/annealer';
import { BestPlan } from '../best-plan';
import { packingStage } from '../packing/stage';
import { chooseMethod, skylineRecipe, usualRecipe } from '../recipes';
import { within } from '../relaxed/boxed-recipe';
import { relaxedRecipe } from '../relaxed/recipe';
import { regionFor, relaxedStage } from '../relaxed/stages';
import type { Search, SearchSettings, Stages } from '../search';
import { BStarTree } from '../tree/b-star-tree';
import { TreeMoves } from '../tree/moves';
import type { ConstrainedInstance } from './constrained-instance';
import { relax } from './relax';
import { SettledCode } from './settled-code';

/** The skyline packer's share where another method follows it: when area is all that counts, and to have a legal plan. */
const SKYLINE_SHARE = { forArea: 0.5, forSafety: 0.05 };
/** The budget spent, at the latest, when each method gives up the search for a first legal plan. */
const FIND_UNTIL = { skyline: 0.2, relaxed: 0.5 };
/** With few blocks, or lines of symmetry to choose, the relaxed method needs luck. It starts anew if each start has enough work. */
const RESTARTS = {
  starts: 4,
  mostBlocks: 60,
  mostWithGroups: 120,
  effort: 2,
  leastMovesPerBlock: 100_000,
  leastSeconds: 1,
};
/**
 * From this share of the cost on, no box with room for the relaxed method pays for its area. The skyline packer and then
 * the tree get these shares of the budget instead, each at most so many times the search's `packingShare`.
 */
const MOSTLY_AREA = { from: 0.85, skyline: 0.6, skylineTimes: 3.6, treeTimes: 24 };
const SLIDE_FROM = 0.9;
/** A settled packing takes about this many times as long as a plain one. */
const SETTLING_COST = 2;

export function* constrainedRecipe(search: Search, instance: ConstrainedInstance): Stages {
  const { settings, best } = search;
  if (!settings.represent) offerSettled(instance, best);
  if (!isFree(search) || settings.areaShare === 1 || chooseMethod(instance, settings) === 'relaxed')
    return yield* mainStages(search, instance);
  yield* between(0, SLIDE_FROM, mainStages(search, instance));
  if (!best.legal)
    return yield { ...packingStage(search, best.layout.clone(), 1), maxShare: search.packingShare };
  // A packing has every block pushed into a corner, though its wires may want it elsewhere in the same box.
  const boxed = within(search, { width: best.layout.right(), height: best.layout.top() });
  const problem = yield* relax(boxed, regionFor(boxed.instance), best.layout);
  yield relaxedStage('slide', problem, 1);
}

function isFree({ settings, instance }: Search): boolean {
  const { strategy, representation, term } = settings;
  return strategy.method === 'kiln' && !representation && !term && instance.movable.length > 1;
}

function* mainStages(search: Search, instance: ConstrainedInstance): Stages {
  const { settings, best, packingShare } = search;
  const method = chooseMethod(instance, settings);
  const packs = isFree(search);
  const forArea = settings.areaShare === 1;
  const given = settings.warmStart ? instance.initialLayout(true) : undefined;

  if (packs && method !== 'relaxed' && instance.holdsBlocks && !best.legal) {
    yield* findLegalPlan(search);
    if (!best.legal) return yield { ...packingStage(search, given, 1), maxShare: packingShare };
  }
  if (packs && (method === 'tree' || (method === 'skyline' && hasTiedGroup(instance)))) {
    yield* packDensely(
      search,
      forArea && !hasTiedGroup(instance) ? SKYLINE_SHARE.forArea : SKYLINE_SHARE.forSafety,
    );
    return yield packingStage(search, given, 1);
  }
  if (method === 'boxed' && settings.areaShare >= MOSTLY_AREA.from) {
    yield* packDensely(search, Math.min(MOSTLY_AREA.skyline, MOSTLY_AREA.skylineTimes * packingShare));
    return yield {
      ...packingStage(search, best.layout.clone(), 1),
      maxShare: MOSTLY_AREA.treeTimes * packingShare,
    };
  }
  if (method === 'relaxed' && !given && restarts(instance, settings.budget)) {
    const { starts } = RESTARTS;
    for (let start = 0; start < starts; start++) {
      const own = new BestPlan(instance, best.weights, best);
      yield* between(start / starts, (start + 1) / starts, usualRecipe({ ...search, best: own }));
    }
  } else {
    if (method === 'boxed' && settings.areaShare === 0)
      yield* packDensely(search, SKYLINE_SHARE.forSafety * packingShare);
    yield* usualRecipe(search);
  }
  if (!best.legal) yield { ...packingStage(search, given, 1), maxShare: packingShare };
}

export function effortFor(instance: ConstrainedInstance, settings: SearchSettings): number {
  const method = chooseMethod(instance, settings);
  if (method === 'relaxed') return restarts(instance, undefined) ? RESTARTS.effort : 1;
  return method === 'tree' && instance.holdsBlocks && instance.count > 20 ? 1 / SETTLING_COST : 1;
}

/** Most often this is legal where there is no outline, so that even the earliest stop has a plan. */
function offerSettled(instance: ConstrainedInstance, best: BestPlan): void {
  const code = new SettledCode(
    instance,
    new TreeMoves(instance, BStarTree.complete(instance.count), instance.initialLayout()),
  );
  code.pack(code.layout);
  best.offer(code.layout);
}

/** Ties can leave so few legal plans that each method misses some which another finds. */
function* findLegalPlan(search: Search): Stages {
  const { instance, norms, best } = search;
  const { skyline, relaxed } = FIND_UNTIL;
  const parting = {
    ...search,
    best: new BestPlan(instance, { area: 0, wirelength: 1 / norms.wirelength }, best),
  };
  const attempts = [packDensely(search, skyline * search.packingShare)];
  if (instance.outline) attempts.push(between(skyline, relaxed, relaxedRecipe(parting)));
  for (const stages of attempts) {
    for (const stage of stages) {
      yield stage;
      if (best.legal) return;
    }
  }
}

function packDensely(search: Search, until: number): Stages {
  const smallest = new BestPlan(search.instance, { area: 1, wirelength: 0 }, search.best);
  return between(0, until, skylineRecipe({ ...search, best: smallest, packingShare: 1 }));
}

function restarts({ count, groups }: ConstrainedInstance, budget: Budget | undefined): boolean {
  if (count > (groups.length > 0 ? RESTARTS.mostWithGroups : RESTARTS.mostBlocks)) return false;
  if (!budget) return true;
  return 'moves' in budget
    ? budget.moves >= RESTARTS.leastMovesPerBlock * count
    : budget.seconds >= RESTARTS.leastSeconds;
}

/** An island is rigid, so it can seldom keep the ties of its members too. */
function hasTiedGroup({ groupOf, isTied }: ConstrainedInstance): boolean {
  return groupOf.some((group, block) => group && isTied[block]);
}

/** The same stages within a part of the budget. */
function* between(from: number, to: number, stages: Stages): Stages {
  for (const stage of stages) {
    const { until, maxShare = 1 } = stage;
    yield { ...stage, until: from + (to - from) * until, maxShare: (to - from) * maxShare };
  }
}
