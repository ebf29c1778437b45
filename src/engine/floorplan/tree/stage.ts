import type { Stage } from '../../anneal/annealer';
import { createSchedule } from '../../anneal/catalogue';
import { meanUphill } from '../../anneal/problem';
import type { Layout } from '../layout';
import { LikeSized } from '../like-sized';
import type { FloorplanProblem } from '../problem';
import type { Search } from '../search';
import { BStarTree } from './b-star-tree';
import { AspectCost, OverhangCost, WeightedCost, type TreeCost } from './costs';
import { treeFromLayout } from './from-layout';
import { TreeMoves } from './moves';
import { TreeProblem } from './tree-problem';

/** Moves sampled to find the mean uphill cost. */
const PROBE_MOVES = 200;

/** Anneals a B*-tree under the chosen schedule, from a random tree or from the one nearest to `start`. */
export function treeStage(search: Search, start: Layout | undefined, until: number): Stage<FloorplanProblem> {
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
