import type { Size } from '../../geometry';
import type { Layout } from '../layout';
import { packingStage } from '../packing/stage';
import type { Search, Stages } from '../search';
import { fitStage, newStrip, stripStage } from '../skyline/stages';
import { RelaxedProblem } from './relaxed-problem';
import { regionFor, relaxedStage } from './stages';

/** Share of the budget spent by the end of each stage, at the latest. */
const UNTIL = { arrange: 0.35, repack: 0.38, tighten: 0.72, separate: 0.88, retry: 0.97 };
/** With no more overlapping pairs than this, parting them is a better bet than packing anew. */
const fewPairs = (blocks: number) => 4 + blocks / 30;

/** Minimises wirelength: arranges the blocks with overlap allowed, then presses the overlap out. */
export function* relaxedRecipe(search: Search): Stages {
  const { instance, settings, best } = search;
  const fitting = settings.warmStart && best.legal ? undefined : yield* fitStage(search);
  const region = regionFor(instance);
  const problem = yield* relax(search, region, settings.warmStart ? undefined : UNTIL.arrange);

  // Pressure that cannot part the blocks ends by scattering them, so a packed copy is made beforehand.
  const arranged = problem.snapshot().layout;
  const repacking = fitting && newStrip(search, region.width, 'fit', arranged);
  if (repacking) yield stripStage('repack', search, repacking, UNTIL.repack);
  yield relaxedStage('tighten', problem, UNTIL.tighten);
  yield relaxedStage('separate', problem, UNTIL.separate);
  if (best.legal && problem.overlappingPairs <= fewPairs(instance.count))
    yield relaxedStage('force', problem, UNTIL.retry);

  if (problem.overlappingPairs > 0) {
    if (fitting && !best.legal) yield stripStage('fit', search, fitting, 1);
    else if (repacking) yield stripStage('repack', search, repacking, UNTIL.retry);
    if (!best.legal) return yield { ...packingStage(search, arranged, 1), maxShare: search.packingShare };
  }
  if (fitsIn(best.layout, region)) problem.restart(best.layout);
  yield relaxedStage('slide', problem, 1);
}

/** The problem, with its blocks arranged from scratch by `until`, or else where the input has them. */
export function* relax(search: Search, region: Size, until?: number): Stages<RelaxedProblem> {
  const { instance, settings, best } = search;
  const start = until === undefined ? instance.initialLayout(true) : scatter(search, region);
  if (settings.toolkit) return yield* settings.toolkit.relax(search, region, start, until);
  const problem = new RelaxedProblem(instance, region, start, best);
  if (until !== undefined) yield relaxedStage('arrange', problem, until);
  return problem;
}

function scatter({ instance, random }: Search, region: Size): Layout {
  const layout = instance.initialLayout();
  for (const block of instance.movable) {
    layout.x[block] = random.next() * (region.width - layout.w[block]);
    layout.y[block] = random.next() * (region.height - layout.h[block]);
  }
  return layout;
}

function fitsIn(layout: Layout, { width, height }: Size): boolean {
  return Math.max(layout.right() / width, layout.top() / height) < 1 + 1e-11;
}
