import type { Budget } from '../../engine/anneal/annealer';
import type { Design } from '../../engine/floorplan/design';
import type { FloorplannerSettings } from '../../engine/floorplan/floorplanner';
import { FEW_BLOCKS } from '../../engine/floorplan/recipes';
import type { Report } from '../../formats/diagnostic';
import { warnOfOtherLists } from '../../formats/only-file';
import type { SourceFile } from '../../formats/source';
import { annealingSettings } from '../anneal/settings';
import type { Job } from '../job';
import { readModel, toolkitFor } from './model';
import type { FloorplanOptions, SearchOptions } from './options';
import { hasNoMoves, planRun } from './plan-run';
import { floorplanSpec, type FloorplanModel, type FloorplanTypes } from './spec';

/** The job without its exports, which a worker never writes. */
export const floorplanSearchJob: Job<FloorplanTypes> = {
  ...floorplanSpec,
  async prepare(files, options, report) {
    warnOfOtherLists(files, 'floorplan', report);
    const { model, settings } = await preparePlan(files, options, report);
    const onlyChecks = settings.warmStart && options.moves === 0 && !report.failed;
    const verdict = onlyChecks && (await (await import('./examine')).wholeVerdict(files, options, report));
    const fixedOutcome = verdict && { outcome: () => ({ score: 0, result: verdict }) };
    if (!verdict && !report.failed && searchesCode(model, settings, options)) {
      const { codedRun, startingFrom } = await import('./coded-run');
      const coded =
        options.code === undefined ? settings : startingFrom(options.code, model, settings, report);
      return { model, start: () => codedRun(model, coded) };
    }
    return { model, start: () => ({ ...planRun(model, settings), ...fixedOutcome }) };
  },
  examine: async (...input) => (await import('./examine')).examine(...input),
};

/** The tuned methods for larger designs work on no code, and need not load the notations. */
function searchesCode(
  { design }: FloorplanModel,
  { representation, strategy, warmStart }: FloorplannerSettings,
  { code }: FloorplanOptions,
): boolean {
  const isSmall = design.blocks.filter(({ fixed }) => !fixed).length <= FEW_BLOCKS;
  return (representation ?? code) !== undefined || strategy.method === 'paper' || warmStart || isSmall;
}

/** The design, and the search that the options ask for. */
export async function preparePlan(
  files: SourceFile[],
  options: SearchOptions,
  report: Report,
): Promise<{ model: FloorplanModel; settings: FloorplannerSettings }> {
  const annealing = await annealingSettings(options, report);
  const model = await readModel(files, options, report);
  const warmStart = options.start === 'given';
  if (warmStart) checkStart(model.design, annealing.budget, report);
  // A plan that is only checked is never put into a code.
  const isChecked = warmStart && hasNoMoves(annealing.budget);
  const representation = options.representation === 'auto' || isChecked ? undefined : options.representation;
  if (
    representation &&
    representation !== 'b-star-tree' &&
    (warmStart || model.design.blocks.some(({ fixed }) => fixed))
  ) {
    report.error(
      {
        option: 'representation',
        remedy: { label: 'Use the B*-tree', options: { representation: undefined } },
      },
      'It cannot hold pinned blocks, or start from a given plan.',
      'Use the B*-tree.',
    );
  }
  const { areaShare, alpha } = model;
  const toolkit = await toolkitFor(model, report);
  const slicing = representation === 'slicing' && (await import('./slicing')).slicingSettings(model, report);
  return {
    model,
    settings: { ...annealing, areaShare, alpha, toolkit, representation, warmStart, ...slicing },
  };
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
