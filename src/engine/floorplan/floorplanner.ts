import { Annealer, type Budget } from '../anneal/annealer';
import { Random } from '../random';
import { BestPlan } from './best-plan';
import { checkPlan } from './checker';
import { givenPlan, type Design, type PlacedBlock, type Rules } from './design';
import { Instance } from './instance';
import { Layout } from './layout';
import type { Norms } from './packing/costs';
import type { FloorplanProblem } from './problem';
import { chooseMethod, recipeFor, type Method } from './recipes';
import type { SearchSettings } from './search';
import { BStarTree } from './tree/b-star-tree';
import { sampleNorms } from './tree/norms';
import { Packer } from './tree/packer';

export interface FloorplannerSettings extends SearchSettings {
  seed: number;
}

/** One annealing chain on one design. */
export class Floorplanner {
  readonly instance: Instance;
  readonly best: BestPlan;
  readonly annealer: Annealer<FloorplanProblem>;

  constructor(design: Design, rules: Rules, asked: FloorplannerSettings, nowMs: () => number) {
    const beganMs = nowMs();
    const instance = asked.toolkit?.instance(design, rules) ?? new Instance(design, rules);
    const norms = sampleNorms(instance);
    const areaShare = areaShareOf(asked, instance, norms);
    const settings = { ...asked, areaShare };
    const best = new BestPlan(instance, {
      area: areaShare / norms.area,
      wirelength: (1 - areaShare) / norms.wirelength,
    });
    best.term = typeof settings.term === 'function' ? settings.term(instance, 1 / norms.area) : settings.term;
    if (!settings.code && !settings.represent) offerFirstPlans(instance, best, settings.warmStart);

    const random = new Random(settings.seed);
    const method = chooseMethod(instance, settings);
    const effort = settings.toolkit?.effort(instance, settings) ?? 1;
    const budget = settings.budget ?? { moves: Math.ceil(effort * defaultMoves(method, instance.count)) };
    const packingShare = packingShareOf(budget, method, instance.count);
    this.instance = instance;
    this.best = best;
    this.annealer = new Annealer(
      recipeFor({ instance, settings, norms, best, random, packingShare }),
      budget,
      random,
      nowMs,
      beganMs,
    );
  }

  bestPlan(): PlacedBlock[] {
    const { instance } = this;
    const layout = this.best.layout.clone();
    if (instance.nets.pads.length === 0 && instance.fixed.length === 0 && !instance.mayBreach) {
      // Nothing ties the plan to a place, so it goes to the origin.
      for (const axis of [layout.x, layout.y]) {
        const least = Math.min(...axis);
        axis.forEach((position, block) => (axis[block] = position - least));
      }
    }
    return layout.toPlan(instance.design);
  }
}

function areaShareOf({ areaShare, alpha }: SearchSettings, instance: Instance, norms: Norms): number {
  // Without nets every plan has the same wirelength, so area is all that can tell plans apart.
  if (instance.nets.nets.length === 0) return 1;
  if (alpha === undefined) return areaShare;
  return (alpha * norms.area) / (alpha * norms.area + (1 - alpha) * norms.wirelength);
}

/** There is an overlap-free plan to return from the very start, and a warm start never ends worse. */
function offerFirstPlans(instance: Instance, best: BestPlan, warmStart: boolean): void {
  const layout = instance.initialLayout();
  new Packer(instance).pack(BStarTree.complete(instance.count), layout);
  best.offer(layout);
  const plan = warmStart && givenPlan(instance.design);
  if (!plan) return;
  // Whole shapes may be larger than those that the search would choose.
  const given = instance.design.integer ? Layout.of(plan) : instance.initialLayout(true);
  if (checkPlan(instance.design, instance.rules, given.toPlan(instance.design)).legal) best.offer(given);
}

function hasCheapMoves(method: Method): boolean {
  return method === 'relaxed' || method === 'boxed';
}

/** Placing this many blocks takes a skyline packer about a second. */
const LEAST_PLACEMENTS = 2_000_000;

/** A move budget sized for moves of one block would take minutes if spent on moves that repack them all. */
function packingShareOf(budget: Budget, method: Method, blocks: number): number {
  if (!('moves' in budget) || !hasCheapMoves(method)) return 1;
  return Math.min(1, Math.max(LEAST_PLACEMENTS / budget.moves, 0.5) / blocks);
}

/** A few seconds' work. A tree or skyline move repacks every block, so large designs get fewer of them. */
function defaultMoves(method: Method, blocks: number): number {
  if (hasCheapMoves(method)) return Math.min(80_000 * blocks, 20_000_000);
  if (method === 'skyline') return Math.ceil(8_000_000 / blocks);
  return Math.min(20_000 * blocks, 1_000_000, Math.ceil(200_000_000 / blocks));
}
