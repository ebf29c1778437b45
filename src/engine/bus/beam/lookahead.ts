/** Conditions that every partial plan meets if it can be completed. They free the beam of doomed ones early. */
import { UNDECIDED, type PartialPlan } from './partial-plan';
import type { Puzzle } from './puzzle';

export function mayComplete(puzzle: Puzzle, plan: PartialPlan): boolean {
  for (let block = 0; block < puzzle.count; block++) {
    if (plan.shape[block] !== UNDECIDED) continue;
    if (!hasPlace(puzzle, plan, 2 * block) && !hasPlace(puzzle, plan, 2 * block + 1)) return false;
  }
  const floor = plan.contour.level[plan.contour.lowest()];
  for (let bus = 0; bus < puzzle.members.length; bus++) {
    if (!plan.isOpen(bus)) continue;
    const fits = plan.vertical[puzzle.classOf[bus]]
      ? columnFits(puzzle, plan, bus)
      : rowFits(puzzle, plan, bus, floor);
    if (!fits) return false;
  }
  return true;
}

/** Some stretch of the contour is low and long enough, where the block's buses want it. */
function hasPlace(puzzle: Puzzle, { contour, startBy, reach }: PartialPlan, shape: number): boolean {
  const across = shape & ~1;
  const up = across + 1;
  const w = puzzle.w[shape];
  const h = puzzle.h[shape];
  if (w === 0 || reach[across] - startBy[across] > w || reach[up] - startBy[up] > h) return false;
  const highest = Math.min(startBy[up], puzzle.boxHeight - h + puzzle.epsilon);
  for (let at = 0, from = 0; at < contour.segments && from <= startBy[across]; at++) {
    const end = contour.end[at];
    if (contour.level[at] > highest) from = end;
    else if (end + puzzle.epsilon >= Math.max(from + w, reach[across])) return true;
  }
  return false;
}

/** The blocks left on a vertical bus can be stacked under the ceiling. */
function columnFits(puzzle: Puzzle, { contour, shape, low, high }: PartialPlan, bus: number): boolean {
  const members = puzzle.members[bus];
  let needed = 0;
  for (let at = 0; at < members.length; at++)
    if (shape[members[at]] === UNDECIDED) needed += puzzle.short[members[at]];
  for (let at = 0; at < contour.segments; at++) {
    const inBand = contour.end[at] > low[bus] && contour.start(at) < high[bus];
    if (inBand && contour.level[at] + needed <= puzzle.boxHeight + puzzle.epsilon) return true;
  }
  return needed === 0;
}

/** All the blocks that must cross the bus's highest track, its own or not, fit side by side there. */
function rowFits(
  puzzle: Puzzle,
  { contour, shape, startBy, reach, high }: PartialPlan,
  bus: number,
  floor: number,
): boolean {
  const { short, long, epsilon } = puzzle;
  const line = high[bus] - puzzle.busWidth[bus] + epsilon;
  if (line < floor) return true;
  let needed = 0;
  for (let block = 0; block < puzzle.count; block++) {
    const up = 2 * block + 1;
    if (startBy[up] > line || shape[block] !== UNDECIDED) continue;
    if (reach[up] <= line && floor + short[block] <= line) continue;
    const mustLie =
      reach[up - 1] - startBy[up - 1] > short[block] || floor + long[block] > puzzle.boxHeight + epsilon;
    needed += mustLie ? long[block] : short[block];
  }
  return needed <= contour.openAt(line) + epsilon;
}
