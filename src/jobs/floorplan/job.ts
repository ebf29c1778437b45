import { checkPlan } from '../../engine/floorplan/checker';
import { givenPlan, type PlacedBlock } from '../../engine/floorplan/design';
import { Floorplanner, type FloorplannerSettings } from '../../engine/floorplan/floorplanner';
import type { Layout } from '../../engine/floorplan/layout';
import { Wirelength } from '../../engine/floorplan/wirelength';
import type { Report } from '../../formats/diagnostic';
import { warnOfOtherLists } from '../../formats/only-file';
import type { SourceFile } from '../../formats/source';
import { annealingRun, effortOf } from '../anneal/run';
import { annealingSettings } from '../anneal/settings';
import type { Job, Run } from '../job';
import { modelFields, readModel } from './model';
import type { FloorplanOptions } from './options';
import { floorplanSpec, type FloorplanModel, type FloorplanTypes } from './spec';

export const floorplanJob: Job<FloorplanTypes> = {
  ...floorplanSpec,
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
  const unplaced = warmStart && model.design.blocks.findIndex((block) => !block.placement);
  if (unplaced !== false && unplaced >= 0) {
    const message = `There is no given plan to start from: block ${model.design.blocks[unplaced].name} has no place.`;
    report.error({ option: 'start' }, message, 'Add a placement file, or start from scratch.');
  }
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
  return { model, settings: { ...annealing, areaShare: model.areaShare, representation, warmStart } };
}

export function planRun(
  model: FloorplanModel,
  settings: FloorplannerSettings,
  planner = new Floorplanner(model.design, model.rules, settings, () => performance.now()),
): Run<FloorplanTypes> {
  const { design, rules } = model;
  const { annealer, instance, best } = planner;
  const wirelength = new Wirelength(instance.nets);
  const { budget, warmStart } = settings;
  const onlyChecks = warmStart && budget !== undefined && 'moves' in budget && budget.moves === 0;

  return annealingRun<FloorplanTypes>(annealer, {
    observe() {
      const { layout, tree } = annealer.stage.problem.snapshot();
      const metrics = { deadSpace: 1 - instance.area / boxArea(layout), hpwl: wirelength.measure(layout) };
      return { metrics, picture: { layout: layout.data, tree } };
    },
    outcome() {
      const blocks: PlacedBlock[] = (onlyChecks && givenPlan(design)) || planner.bestPlan();
      const { legal, ...figures } = checkPlan(design, rules, blocks);

      return {
        score: best.legal ? best.score : best.excess,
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
