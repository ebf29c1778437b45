import type { Stage } from '../../anneal/annealer';
import { meanUphill } from '../../anneal/problem';
import type { Layout } from '../layout';
import { LikeSized } from '../like-sized';
import type { FloorplanProblem } from '../problem';
import type { Search } from '../search';
import { BStarTree } from '../tree/b-star-tree';
import { treeFromLayout } from '../tree/from-layout';
import { TreeMoves } from '../tree/moves';
import { CornerBlockList } from './corner-block-list';
import { AspectCost, OverhangCost, WeightedCost, type PackingCost } from './costs';
import { PackingProblem } from './packing-problem';
import type { Representation } from './representation';
import { SequencePairMoves } from './sequence-pair-moves';

/** Moves sampled to find the mean uphill cost. */
const PROBE_MOVES = 200;

/** Anneals a representation under the chosen schedule, from the code nearest to `start`, the given one or a random one. */
export function packingStage(
  search: Search,
  start: Layout | undefined,
  until: number,
): Stage<FloorplanProblem> {
  const { instance, settings, best, random } = search;
  const code = settings.represent?.(search) ?? represent(search, start);
  const given = start ? undefined : settings.code;
  if (given) code.load?.(given.data);
  const warmStart = (start ?? given) !== undefined;
  const moves = settings.toolkit?.represent(instance, code) ?? code;
  const problem = new PackingProblem(instance, moves, packingCost(search), best);
  const uphill = meanUphill(problem, random, problem.solved ? 0 : PROBE_MOVES, !warmStart);
  return {
    name: 'anneal',
    problem,
    schedule: settings.strategy.schedule({
      meanUphill: () => uphill,
      warmStart,
      range: given ? undefined : ownRange(search),
    }),
    until,
  };
}

function ownRange({ settings: { temperatures }, instance, norms }: Search): [number, number] | undefined {
  const costOf = (blocks: number) => (blocks * instance.area) / instance.count / norms.area;
  return temperatures && [costOf(temperatures[0]), costOf(temperatures[1])];
}

/** Only the B*-tree can start from a plan, or make way for pre-placed blocks. */
function represent({ instance, settings }: Search, start: Layout | undefined): Representation {
  const layout = start ?? instance.shapedLike(settings.code?.layout);
  if (!start && instance.fixed.length === 0) {
    if (settings.representation === 'corner-block-list') return new CornerBlockList(instance, layout);
    if (settings.representation === 'sequence-pair') return new SequencePairMoves(instance, layout);
  }
  const tree = start ? treeFromLayout(start) : BStarTree.complete(instance.count);
  return new TreeMoves(
    instance,
    tree,
    layout,
    settings.strategy.method === 'kiln' ? new LikeSized(instance) : undefined,
  );
}

function packingCost({ instance, settings, norms, best }: Search): PackingCost {
  const { outline } = instance;
  const { method, adaptsWeights } = settings.strategy;
  if (instance.mayBreach || instance.rules.limit) return new OverhangCost(best.weights, instance);
  if (!outline) return new WeightedCost(best.weights);
  if (method === 'kiln') return new OverhangCost(best.weights, instance);
  return new AspectCost(outline, norms, settings.areaShare, adaptsWeights);
}
