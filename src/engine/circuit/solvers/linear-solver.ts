import type { Shunts } from '../equations/equations';
import type { PartActivity } from '../parts';

/** All that Newton's method needs of a linear solver. Its vectors leave out ground. */
export interface LinearSolver {
  /** Takes up G + reactive × C + shunts, with the companion models as they stand. False if it is singular. */
  factor(reactive: number, shunts: Shunts): Generator<void, boolean>;
  /**
   * Overwrites b with x. A solver that has `complete` need give only what the nonlinear devices read.
   * From one `iteration` to the next, counted from 1, b changes only in the rows of those devices.
   */
  solve(rhs: Float64Array, guess: Float64Array, iteration: number): void;
  /** Finishes the x of the last `solve`. False if the matrix is singular after all. */
  complete?(x: Float64Array): Generator<void, boolean>;
  activity?(): PartActivity;
  readonly singularColumn: number;
}
