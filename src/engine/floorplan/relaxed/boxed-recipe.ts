import type { Size } from '../../geometry';
import { clamp } from '../../numeric';
import { BestPlan } from '../best-plan';
import { outlineFor } from '../design';
import type { Instance } from '../instance';
import type { Layout } from '../layout';
import type { Search, Stages } from '../search';
import { FIT_UNTIL, fitStage, newStrip, shrinkStages, stripStage } from '../skyline/stages';
import { relax } from './recipe';
import { regionFor, relaxedStage } from './stages';

/** Packing for area alone gets this share of the budget, times the square of the area's weight. */
const PACKING_SHARE = 0.3;
/** Whitespace of the first box, when area has no weight and when it has all. */
const FIRST_WHITESPACE = { loosest: 0.14, tightest: 0.07 };
/** Factors on the whitespace after a box that the blocks did, and did not, fit. */
const NEXT_WHITESPACE = { fitted: 0.65, failed: 1.35 };
const BOXES = 3;
/** Share of one box's budget spent by the end of each stage, at the latest. */
const UNTIL = { arrange: 0.3, repack: 0.33, tighten: 0.7, separate: 0.92 };

/**
 * Minimises a mix of area and wirelength. The area is settled by choosing a box, and the wirelength is
 * minimised within it; a few boxes are tried, and `best` judges their plans by the true weights.
 */
export function* boxedRecipe(search: Search): Stages {
  const { instance, settings, best } = search;
  const fitting = yield* fitStage(search);
  if (fitting && !best.legal) yield stripStage('fit', search, fitting, 1);
  const from = Math.min(FIT_UNTIL + PACKING_SHARE * settings.areaShare ** 2, 2 * search.packingShare);
  const smallest = new BestPlan(instance, { area: 1, wirelength: 0 }, best);
  if (settings.areaShare > 0) yield* shrinkStages({ ...search, best: smallest }, 0, from);

  const { loosest, tightest } = FIRST_WHITESPACE;
  let whitespace = loosest + (tightest - loosest) * settings.areaShare;
  for (let box = 0; box < BOXES; box++) {
    const boxed = within(search, boxFor(instance, whitespace));
    const fitted = yield* fillBox(boxed, (share) => from + ((1 - from) * (box + share)) / BOXES);
    const used = Math.min(whitespace, boxed.whitespace);
    whitespace = used * (fitted ? NEXT_WHITESPACE.fitted : NEXT_WHITESPACE.failed);
  }
}

/** Returns whether the blocks were parted without being packed anew. */
function* fillBox(search: Search, until: (share: number) => number): Stages<boolean> {
  const { instance, best } = search;
  const region = regionFor(instance);
  const problem = yield* relax(search, region, until(UNTIL.arrange));
  const repacking = newStrip(search, region.width, 'fit', problem.snapshot().layout);
  yield stripStage('repack', search, repacking, until(UNTIL.repack));
  yield relaxedStage('tighten', problem, until(UNTIL.tighten));
  yield relaxedStage('separate', problem, until(UNTIL.separate));
  const parted = problem.overlappingPairs === 0;
  if (best.legal) {
    problem.restart(best.layout);
    yield relaxedStage('slide', problem, until(1));
  }
  return parted;
}

/** The same search for wirelength alone, with `box` as its outline. Its records pass on to the real one. */
export function within(search: Search, box: Size): Search & { whitespace: number } {
  const instance = search.instance.within(box);
  const best = new BestPlan(instance, { area: 0, wirelength: 1 / search.norms.wirelength }, search.best);
  return { ...search, instance, best, whitespace: (box.width * box.height) / instance.area - 1 };
}

/** A box shaped like the outline and within it, or else square, that has room for each block. */
function boxFor(instance: Instance, whitespace: number): Size {
  const { outline, area } = instance;
  const least = leastBox(instance.initialLayout(), instance);
  const { width: widest, height: tallest } = instance.bounds;
  const wanted = instance.allowedBox(
    outlineFor(area, whitespace, outline ? outline.height / outline.width : 1),
  );
  const boxArea = wanted.width * wanted.height;
  const width = clamp(Math.min(wanted.width, boxArea / least.height), least.width, widest);
  return { width, height: clamp(boxArea / width, least.height, tallest) };
}

/** Blocks that may turn are counted lying along the outline's longer side. */
function leastBox(layout: Layout, { shapes, bounds, movable, fixedExtent }: Instance): Size {
  const upright = bounds.height > bounds.width;
  const least = { ...fixedExtent };
  for (const block of movable) {
    if (layout.h[block] > layout.w[block] !== upright) shapes.turn(layout, block);
    least.width = Math.max(least.width, layout.w[block]);
    least.height = Math.max(least.height, layout.h[block]);
  }
  return least;
}
