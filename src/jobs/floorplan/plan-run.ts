import type { Budget } from '../../engine/anneal/annealer';
import { checkPlan } from '../../engine/floorplan/checker';
import { givenPlan, type PlacedBlock } from '../../engine/floorplan/design';
import { Floorplanner, type FloorplannerSettings } from '../../engine/floorplan/floorplanner';
import type { Layout } from '../../engine/floorplan/layout';
import { hasOverlap } from '../../engine/floorplan/overlaps';
import { Wirelength } from '../../engine/floorplan/wirelength';
import { annealingRun, effortOf } from '../anneal/run';
import type { Run } from '../job';
import { modelFields } from './model';
import type { FloorplanModel, FloorplanTypes } from './spec';

export function hasNoMoves(budget: Budget | undefined): boolean {
  return budget !== undefined && 'moves' in budget && budget.moves === 0;
}

export function planRun(
  model: FloorplanModel,
  settings: FloorplannerSettings,
  planner = new Floorplanner(model.design, model.rules, settings, () => performance.now()),
): Run<FloorplanTypes> {
  const { design, rules } = model;
  const { annealer, instance, best } = planner;
  const wirelength = new Wirelength(instance.nets);
  const given = settings.warmStart ? givenPlan(design) : settings.code?.layout.toPlan(design);
  const judge = (blocks: PlacedBlock[]) => {
    const { legal, ...figures } = checkPlan(design, rules, blocks);
    const score = best.scoreOf(figures.width, figures.height, figures.weightedHpwl ?? figures.hpwl);
    return { blocks, legal, figures, score };
  };
  /** The search knows no mirrored blocks and measures area from the origin, so the given plan may be better than it seems. */
  const choosePlan = () => {
    const found = judge(planner.bestPlan());
    if (!given) return found;
    const asGiven = judge(given);
    const isBetter = asGiven.legal && !best.term && (!found.legal || asGiven.score < found.score);
    return isBetter || hasNoMoves(settings.budget) ? asGiven : found;
  };

  return annealingRun<FloorplanTypes>(annealer, {
    observe() {
      const { layout, code } = annealer.stage.problem.snapshot();
      // Overlap hides area, and would pass for a tight packing. What is packed from a code has none.
      const deadSpace = !code && hasOverlap(layout) ? NaN : 1 - instance.area / boxArea(layout);
      const metrics = { deadSpace, hpwl: wirelength.measure(layout) };
      return {
        metrics,
        picture: { layout: layout.data, representation: code?.representation, code: code?.data },
      };
    },
    outcome() {
      const { blocks, legal, figures, score } = choosePlan();
      return {
        score: !legal ? best.excess : best.term ? best.score : score,
        result: {
          legal,
          ...figures,
          ...modelFields(model, figures),
          ...effortOf(annealer, settings),
          blocks,
        },
      };
    },
  });
}

function boxArea(layout: Layout): number {
  return (layout.right() - Math.min(...layout.x)) * (layout.top() - Math.min(...layout.y));
}
