import type { Budget } from '../../engine/anneal/annealer';
import { checkPlan } from '../../engine/floorplan/checker';
import { givenPlan, type Design, type PlacedBlock } from '../../engine/floorplan/design';
import { Floorplanner, type FloorplannerSettings } from '../../engine/floorplan/floorplanner';
import type { Layout } from '../../engine/floorplan/layout';
import { Wirelength } from '../../engine/floorplan/wirelength';
import type { Report } from '../../formats/diagnostic';
import { warnOfOtherLists } from '../../formats/only-file';
import type { SourceFile } from '../../formats/source';
import { annealingRun, effortOf } from '../anneal/run';
import { annealingSettings } from '../anneal/settings';
import type { Job, Run } from '../job';
import { floorplanExports } from './exports';
import { modelFields, readModel, toolkitFor } from './model';
import type { FloorplanOptions } from './options';
import { floorplanSpec, type FloorplanModel, type FloorplanTypes } from './spec';

export const floorplanJob: Job<FloorplanTypes> = {
  ...floorplanSpec,
  exports: floorplanExports,
  async prepare(files, options, report) {
    warnOfOtherLists(files, 'floorplan', report);
    const { model, settings } = await preparePlan(files, options, report);
    const onlyChecks = settings.warmStart && options.moves === 0 && !report.failed;
    const verdict = onlyChecks && (await (await import('./examine')).wholeVerdict(files, options, report));
    const fixedOutcome = verdict && { outcome: () => ({ score: 0, result: verdict }) };
    return { model, start: () => ({ ...planRun(model, settings), ...fixedOutcome }) };
  },
  examine: async (...input) => (await import('./examine')).examine(...input),
};

/** The design, and the search that the options ask for. */
export async function preparePlan(
  files: SourceFile[],
  options: FloorplanOptions,
  report: Report,
): Promise<{ model: FloorplanModel; settings: FloorplannerSettings }> {
  const annealing = await annealingSettings(options, report);
  const model = await readModel(files, options, report);
  const warmStart = options.start === 'given';
  if (warmStart) checkStart(model.design, annealing.budget, report);
  const representation = options.representation === 'auto' ? undefined : options.representation;
  if (
    representation &&
    representation !== 'b-star-tree' &&
    (warmStart || model.design.blocks.some(({ fixed }) => fixed))
  ) {
    report.error(
      { option: 'representation' },
      'It cannot hold pinned blocks, or start from a given plan.',
      'Use the B*-tree.',
    );
  }
  const { areaShare, alpha } = model;
  const toolkit = await toolkitFor(model, report);
  return { model, settings: { ...annealing, areaShare, alpha, toolkit, representation, warmStart } };
}

/** A plan that leaves blocks out is a start, but with no moves it would be passed off as the given one. */
function checkStart({ blocks }: Design, budget: Budget | undefined, report: Report): void {
  const unplaced = blocks.filter(({ placement }) => !placement);
  if (unplaced.length === 0) return;
  const lack = `block ${unplaced[0].name} has no place${unplaced.length > 1 ? `, like ${unplaced.length - 1} more` : ''}.`;
  const origin = { option: 'start' };
  if (hasNoMoves(budget) || blocks.every(({ fixed, placement }) => fixed || !placement))
    report.error(
      origin,
      `There is no given plan to start from: ${lack}`,
      'Add a placement file, or start from scratch.',
    );
  else
    report.warn(
      origin,
      `The given plan is not whole: ${lack}`,
      'The search finds places for what is missing.',
    );
}

function hasNoMoves(budget: Budget | undefined): boolean {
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
  const given = settings.warmStart ? givenPlan(design) : undefined;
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
      const { layout, tree } = annealer.stage.problem.snapshot();
      const metrics = { deadSpace: 1 - instance.area / boxArea(layout), hpwl: wirelength.measure(layout) };
      return { metrics, picture: { layout: layout.data, tree } };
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
