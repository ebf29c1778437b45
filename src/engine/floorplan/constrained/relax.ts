import type { Size } from '../../geometry';
import type { Layout } from '../layout';
import type { FreeMoves } from '../relaxed/moves';
import { RelaxedProblem } from '../relaxed/relaxed-problem';
import { relaxedStage } from '../relaxed/stages';
import type { Search, Stages } from '../search';
import { constrained } from './constrained-instance';
import { MirroredMoves, TiedMoves } from './tied-moves';

/** The share of the budget for which groups are still free, so that the wires can choose their lines. */
const FREE_SHARE = 0.03;

/** The relaxed problem under ties and symmetry, arranged by `until` if that is given. */
export function* relax(
  { instance, best }: Search,
  region: Size,
  start: Layout,
  until?: number,
): Stages<RelaxedProblem> {
  const problemOf = (layout: Layout, Moves: typeof TiedMoves) =>
    new RelaxedProblem(instance, region, layout, best, Moves as typeof FreeMoves);
  let problem = problemOf(start, TiedMoves);
  if (constrained(instance).groups.length > 0) {
    if (until !== undefined) yield { ...relaxedStage('arrange', problem, until), maxShare: FREE_SHARE };
    problem = problemOf(problem.snapshot().layout, MirroredMoves);
  }
  if (until !== undefined) yield relaxedStage('arrange', problem, until);
  return problem;
}
