import type { Layout } from './layout';
import { NOISE, STORED_PIVOT } from './thresholds';

/** The complex values of L and U on a fixed layout, with each pivot stored as its reciprocal. */
export class ComplexFactors {
  private readonly layout: Layout;
  private readonly re: Float64Array;
  private readonly im: Float64Array;
  private readonly rowNorm: Float64Array;
  private readonly workRe: Float64Array;
  private readonly workIm: Float64Array;

  constructor(layout: Layout) {
    this.layout = layout;
    this.re = new Float64Array(layout.row.length);
    this.im = new Float64Array(layout.row.length);
    this.rowNorm = new Float64Array(layout.size);
    this.workRe = new Float64Array(layout.size);
    this.workIm = new Float64Array(layout.size);
  }

  refactor(matrixRe: Float64Array, matrixIm: Float64Array): number {
    const { re, im, rowNorm, workRe, workIm } = this;
    const { size, start, row, diagonal, placeOf } = this.layout;
    re.fill(0);
    im.fill(0);
    rowNorm.fill(0);
    for (let slot = 0; slot < placeOf.length; slot++) {
      re[placeOf[slot]] = matrixRe[slot];
      im[placeOf[slot]] = matrixIm[slot];
      rowNorm[row[placeOf[slot]]] += Math.abs(matrixRe[slot]) + Math.abs(matrixIm[slot]);
    }
    for (let step = 0; step < size; step++) {
      for (let at = start[step]; at < start[step + 1]; at++) {
        workRe[row[at]] = re[at];
        workIm[row[at]] = im[at];
      }
      for (let at = start[step]; at < diagonal[step]; at++) {
        const earlier = row[at];
        re[at] = workRe[earlier];
        im[at] = workIm[earlier];
        this.subtract(earlier, diagonal[earlier] + 1, start[earlier + 1]);
      }
      if (!this.divideByPivot(step)) return step;
    }
    return -1;
  }

  solve(rhsRe: Float64Array, rhsIm: Float64Array): void {
    const { re, im, workRe, workIm } = this;
    const { size, start, diagonal, rowAt, columnAt } = this.layout;
    for (let step = 0; step < size; step++) {
      workRe[step] = rhsRe[rowAt[step]];
      workIm[step] = rhsIm[rowAt[step]];
    }
    for (let step = 0; step < size; step++) this.subtract(step, diagonal[step] + 1, start[step + 1]);
    for (let step = size - 1; step >= 0; step--) {
      const pivotAt = diagonal[step];
      const xRe = workRe[step] * re[pivotAt] - workIm[step] * im[pivotAt];
      const xIm = workRe[step] * im[pivotAt] + workIm[step] * re[pivotAt];
      rhsRe[columnAt[step]] = workRe[step] = xRe;
      rhsIm[columnAt[step]] = workIm[step] = xIm;
      this.subtract(step, start[step], pivotAt);
    }
  }

  /** Subtracts work[step] times a stretch of that step's column from the work vector. */
  private subtract(step: number, from: number, to: number): void {
    const { re, im, workRe, workIm } = this;
    const { row } = this.layout;
    const xRe = workRe[step];
    const xIm = workIm[step];
    for (let at = from; at < to; at++) {
      workRe[row[at]] -= re[at] * xRe - im[at] * xIm;
      workIm[row[at]] -= re[at] * xIm + im[at] * xRe;
    }
  }

  /** Stores the column of L from the work vector. False if the pivot is too small. */
  private divideByPivot(step: number): boolean {
    const { re, im, rowNorm, workRe, workIm } = this;
    const { start, row, diagonal, singletons } = this.layout;
    const pivotAt = diagonal[step];
    const pivot = Math.abs(workRe[step]) + Math.abs(workIm[step]);
    const noise = NOISE * (Math.abs(re[pivotAt]) + Math.abs(im[pivotAt]));
    if (!(pivot > noise && pivot + rowNorm[step] + 1 / pivot < Infinity)) return false;
    // 1/z = conj(z)/|z|², scaled first so that the square neither overflows nor underflows.
    const unitRe = workRe[step] / pivot;
    const unitIm = workIm[step] / pivot;
    const divisor = (unitRe * unitRe + unitIm * unitIm) * pivot;
    const inverseRe = (re[pivotAt] = unitRe / divisor);
    const inverseIm = (im[pivotAt] = -unitIm / divisor);
    const limit = step < singletons ? 0 : STORED_PIVOT * rowNorm[step];
    for (let at = pivotAt + 1; at < start[step + 1]; at++) {
      re[at] = workRe[row[at]] * inverseRe - workIm[row[at]] * inverseIm;
      im[at] = workRe[row[at]] * inverseIm + workIm[row[at]] * inverseRe;
      if (!((Math.abs(re[at]) + Math.abs(im[at])) * limit <= rowNorm[row[at]])) return false;
    }
    return true;
  }
}
