import { invert, withRoom } from './arrays';
import type { Pattern } from './matrix';
import type { PivotPlan } from './pivot-plan';
import { Reach } from './reach';
import { BURST } from './steps';
import { NOISE, OTHER_PIVOT, PLANNED_PIVOT } from './thresholds';

/** A real matrix turns dense after this many columns in a row hold this share of the rows left, if enough are left. */
const DENSE = { columns: 4, share: 0.7, leastRows: 64 };
/** In multiplications: a visit to a row of the graph, and the bookkeeping of a column. */
const COST = { visit: 3, column: 500 };

/**
 * Left-looking elimination with threshold partial pivoting, for a real matrix or, given `im`, a complex one.
 * It finds the pivot rows and the patterns of L and U; the refactoring kernels compute the values to keep.
 */
export class PivotSearch {
  readonly reach: Reach;
  /** The pivot row of each step: planned at first, and final once the step is done. */
  readonly rowAt: Int32Array;
  /** The strict upper triangle, numbered by step. */
  readonly upper: Pattern;
  /** Slots of planned pivots that were exactly zero, such as an inductor's at DC. */
  readonly zeroPivots: number[] = [];
  /** The steps that it chose pivots for. The rest are dense, and only their rows of U are found. */
  head: number;
  private spent = 0;
  private readonly pattern: Pattern;
  private readonly plan: PivotPlan;
  private readonly re: Float64Array;
  private readonly im: Float64Array | undefined;
  private readonly plannedStep: Int32Array;
  private readonly rowNorm: Float64Array;
  private readonly noise: Float64Array;
  private readonly workRe: Float64Array;
  private readonly workIm: Float64Array;
  private lowerRe: Float64Array = new Float64Array(0);
  private lowerIm: Float64Array = new Float64Array(0);

  constructor(pattern: Pattern, plan: PivotPlan, re: Float64Array, im?: Float64Array) {
    const { size, start } = pattern;
    this.head = size;
    this.pattern = pattern;
    this.plan = plan;
    this.re = re;
    this.im = im;
    this.reach = new Reach(pattern);
    this.rowAt = plan.row.slice();
    this.upper = { size, start: new Int32Array(size + 1), row: new Int32Array(start[size]) };
    this.plannedStep = invert(plan.row);
    this.rowNorm = new Float64Array(size);
    this.noise = new Float64Array(size);
    this.workRe = new Float64Array(size);
    this.workIm = new Float64Array(size);
  }

  /** Returns -1, or a column that is not finite or depends on those before it. */
  *run(): Generator<void, number> {
    const { pattern, plan, reach } = this;
    const unusable = this.measureRows();
    if (unusable >= 0) return unusable;
    for (let step = 0, denseColumns = 0; step < pattern.size; step++) {
      const left = pattern.size - step;
      if (step < this.head && denseColumns === DENSE.columns && left >= DENSE.leastRows && !this.im) {
        this.head = step;
        reach.close(step);
      }
      reach.search(pattern, plan.column[step]);
      this.record(step);
      if (step < this.head) {
        if (!this.pivot(step)) return plan.column[step];
        const dense = step >= plan.sourcesEnd && reach.candidateCount >= DENSE.share * left;
        denseColumns = dense ? denseColumns + 1 : 0;
      }
      if (this.spent < BURST) continue;
      this.spent = 0;
      yield;
    }
    return -1;
  }

  private measureRows(): number {
    const { pattern, rowNorm, re, im } = this;
    for (let column = 0; column < pattern.size; column++) {
      for (let at = pattern.start[column]; at < pattern.start[column + 1]; at++) {
        rowNorm[pattern.row[at]] += Math.abs(re[at]) + (im ? Math.abs(im[at]) : 0);
        if (!(rowNorm[pattern.row[at]] < Infinity)) return column;
      }
    }
    return -1;
  }

  /** Notes the column's rows of U, and whether its planned pivot is zero. */
  private record(step: number): void {
    const { upper, re, im } = this;
    const { start, row } = this.pattern;
    const { updates, updateCount, candidateCount, visits } = this.reach;
    let filled = upper.start[step];
    upper.row = withRoom(upper.row, filled + updateCount);
    for (let index = 0; index < updateCount; index++) upper.row[filled++] = updates[index];
    upper.start[step + 1] = filled;
    this.spent += COST.column + COST.visit * (updateCount + candidateCount + visits);
    const column = this.plan.column[step];
    const planned = this.plan.row[step];
    for (let at = start[column], end = start[column + 1]; at < end; at++)
      if (row[at] === planned && re[at] === 0 && !im?.[at]) this.zeroPivots.push(at);
  }

  private pivot(step: number): boolean {
    this.load(step);
    this.eliminate();
    const pivotRow = this.choose(step);
    if (pivotRow < 0) return false;
    this.reach.append(step, pivotRow);
    this.divide(step, pivotRow);
    return true;
  }

  private load(step: number): void {
    const { workRe, workIm, noise, re, im } = this;
    const { start, row } = this.pattern;
    const column = this.plan.column[step];
    for (let at = start[column]; at < start[column + 1]; at++) {
      workRe[row[at]] = re[at];
      if (im) workIm[row[at]] = im[at];
      noise[row[at]] = NOISE * (Math.abs(re[at]) + Math.abs(workIm[row[at]]));
    }
  }

  private eliminate(): void {
    const { workRe, workIm, lowerRe, lowerIm } = this;
    const { start, row, updates, updateCount } = this.reach;
    for (let index = updateCount - 1; index >= 0; index--) {
      const earlier = updates[index];
      const pivotRow = this.rowAt[earlier];
      const re = workRe[pivotRow];
      const im = workIm[pivotRow];
      workRe[pivotRow] = workIm[pivotRow] = 0;
      if (re === 0 && im === 0) continue;
      const end = start[earlier + 1];
      this.spent += end - start[earlier];
      if (this.im) {
        for (let at = start[earlier]; at < end; at++) {
          workRe[row[at]] -= lowerRe[at] * re - lowerIm[at] * im;
          workIm[row[at]] -= lowerRe[at] * im + lowerIm[at] * re;
        }
      } else for (let at = start[earlier]; at < end; at++) workRe[row[at]] -= lowerRe[at] * re;
    }
  }

  private scaledSize(row: number): number {
    const magnitude = Math.abs(this.workRe[row]) + Math.abs(this.workIm[row]);
    return magnitude <= this.noise[row] ? 0 : magnitude / this.rowNorm[row];
  }

  /** A row that the matching or an exchange put here is an arbitrary choice, and gets no allowance. */
  private threshold(step: number): number {
    const { singletons, sourcesEnd, column } = this.plan;
    if (step < singletons) return 0;
    return step < sourcesEnd || this.rowAt[step] === column[step] ? PLANNED_PIVOT : OTHER_PIVOT;
  }

  private choose(step: number): number {
    const { rowAt, plannedStep } = this;
    const { candidates, candidateCount } = this.reach;
    let largest = 0;
    for (let at = 0; at < candidateCount; at++) largest = Math.max(largest, this.scaledSize(candidates[at]));
    if (!(largest > 0 && largest < Infinity)) return -1;
    const planned = rowAt[step];
    if (this.scaledSize(planned) > this.threshold(step) * largest) return planned;

    // The row planned soonest upsets the ordering least. The displaced row takes its place in the plan.
    let chosen = -1;
    for (let at = 0; at < candidateCount; at++) {
      const row = candidates[at];
      if (this.scaledSize(row) / largest < OTHER_PIVOT) continue;
      if (chosen < 0 || plannedStep[row] < plannedStep[chosen]) chosen = row;
    }
    plannedStep[planned] = plannedStep[chosen];
    rowAt[plannedStep[chosen]] = planned;
    rowAt[step] = chosen;
    return chosen;
  }

  private divide(step: number, pivotRow: number): void {
    const { workRe, workIm, noise } = this;
    const { start, row } = this.reach;
    const lowerRe = (this.lowerRe = withRoom(this.lowerRe, start[step + 1]));
    if (this.im) this.lowerIm = withRoom(this.lowerIm, start[step + 1]);
    const modulus = this.im ? Math.hypot(workRe[pivotRow], workIm[pivotRow]) : Math.abs(workRe[pivotRow]);
    const inverseRe = workRe[pivotRow] / modulus / modulus;
    const inverseIm = -workIm[pivotRow] / modulus / modulus;
    for (let at = start[step]; at < start[step + 1]; at++) {
      const below = row[at];
      lowerRe[at] = workRe[below] * inverseRe - workIm[below] * inverseIm;
      if (this.im) this.lowerIm[at] = workRe[below] * inverseIm + workIm[below] * inverseRe;
      workRe[below] = workIm[below] = noise[below] = 0;
    }
    workRe[pivotRow] = workIm[pivotRow] = 0;
  }
}
