import type { Stage } from '../../anneal/annealer';
import { halve } from '../../anneal/halving';
import { geometric } from '../../anneal/schedules';
import { clamp, indices } from '../../numeric';
import type { Random } from '../../random';
import type { Instance } from '../instance';
import type { Layout } from '../layout';
import type { FloorplanProblem } from '../problem';
import type { Search, Stages } from '../search';
import { StripProblem, type StripGoal } from './strip-problem';

/** In average blocks left over. */
const TEMPERATURE = { first: 0.04, last: 0.025 };
/** Share of the budget after which the search for a first legal plan gives way. */
export const FIT_UNTIL = 0.05;
/** With few blocks, much depends on a lucky width. With many, any width will do and each trial is slow. */
const widthsRaced = (blocks: number) => clamp(Math.round(2400 / blocks), 2, 48);
/** Share of the budget spent on finding the best width. */
const RACE_SHARE = 0.7;

export function newStrip(search: Search, width: number, goal: StripGoal, guide?: Layout): StripProblem {
  const { instance, settings, best } = search;
  const own = settings.toolkit?.strip(search, width, goal, guide);
  return (own ?? new StripProblem(instance, width, goal, best, guide)).begin();
}

export function stripStage(
  name: string,
  { instance, packingShare }: Search,
  problem: StripProblem,
  until: number,
): Stage<FloorplanProblem> {
  // Cost is in units of the total area, so 1 / count is one average block left over.
  const schedule = geometric(TEMPERATURE.first / instance.count, TEMPERATURE.last / instance.count, 20);
  return { name, problem, schedule, until, maxShare: packingShare };
}

/** The widest strip worth having: the outline's width, less what no sum of block widths can use. */
export function fullWidth({ grid, epsilon }: Instance, width: number): number {
  return grid > 0 ? Math.floor((width + epsilon) / grid) * grid : width;
}

/** Finds some legal plan first, so that stopping at any later moment has one to return. */
export function* fitStage(search: Search): Stages<StripProblem | undefined> {
  const { instance } = search;
  if (!instance.outline) return undefined;
  const problem = newStrip(search, fullWidth(instance, instance.outline.width), 'fit');
  yield stripStage('fit', search, problem, FIT_UNTIL);
  return problem;
}

/**
 * Minimises area by successive halving: many widths get a short trial, and the better half goes on.
 * `best` must judge by area alone.
 */
export function* shrinkStages(search: Search, from: number, until: number): Stages {
  const { instance, random } = search;
  const winner = yield* halve(
    candidateWidths(instance, random),
    (width) => newStrip(search, width, 'shrink'),
    (strip, end) => stripStage('try widths', search, strip, end),
    [from, from + (until - from) * RACE_SHARE],
  );
  yield stripStage('pack', search, winner, until);
}

function candidateWidths(instance: Instance, random: Random): number[] {
  const { outline, area, shapes, grid, stripWidths } = instance;
  const widestBlock = [...instance.movable].reduce((a, block) => Math.max(a, shapes.narrowest(block)), 0);
  const low = Math.max(
    widestBlock,
    instance.fixedExtent.width,
    outline ? area / outline.height : stripWidths.min * Math.sqrt(area),
  );
  const high = Math.max(low, outline ? outline.width : stripWidths.max * Math.sqrt(area));
  const slots = widthsRaced(instance.count);
  const widths = indices(slots).map((slot) => {
    const width = low + ((high - low) * (slot + random.next())) / slots;
    return grid > 0
      ? Math.min(Math.ceil(width / grid) * grid, fullWidth(instance, outline?.width ?? Infinity))
      : width;
  });
  return [...new Set(widths)];
}
