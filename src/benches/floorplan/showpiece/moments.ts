/** The run on the home page: a B*-tree under the classic schedule, whose every state is a plan without overlap. */
import type { Strategy } from '../../../engine/anneal/catalogue';
import { classic } from '../../../engine/anneal/schedules';
import { outlineFor, totalArea, type Design, type PlacedBlock } from '../../../engine/floorplan/design';
import { Floorplanner } from '../../../engine/floorplan/floorplanner';
import type { Size } from '../../../engine/geometry';

export interface Moment extends Size {
  blocks: PlacedBlock[];
  deadSpace: number;
  moves: number;
}

export const MOMENTS = 80;
/** Height over width, which the cost asks for. */
export const ASPECT = 0.8;
const MOVES = 100_000;
/** In the first moves the plan is a tower, far too tall to show. */
const UNSEEN = 10;

/** It starts cool. A hot plan changes wholly between two looks, which leaves nothing to follow. */
const STRATEGY: Strategy = {
  name: 'classic',
  method: 'paper',
  adaptsWeights: false,
  schedule: (heat) => classic(heat.meanUphill() / 200, 0.98, 80),
};

/** The moments lie close together at first, where a few moves gain much. */
export function* momentsOf(design: Design, seed: number): Generator<Moment, void> {
  const area = totalArea(design);
  const { annealer } = new Floorplanner(
    design,
    { outline: outlineFor(area, 0.1, ASPECT), pads: 'fixed', pins: 'centre', rotation: true },
    { seed, strategy: STRATEGY, areaShare: 1, warmStart: false, budget: { moves: MOVES } },
    () => performance.now(),
  );
  for (let at = 1; at <= MOMENTS; at++) {
    const moves = Math.round(MOVES * ((UNSEEN + at) / (UNSEEN + MOMENTS)) ** 3);
    while (annealer.moves < moves && !annealer.done) annealer.advance(moves - annealer.moves);
    const { layout } = annealer.stage.problem.snapshot();
    const [width, height] = [layout.right(), layout.top()];
    yield { blocks: layout.toPlan(design), width, height, moves, deadSpace: 1 - area / (width * height) };
  }
}
