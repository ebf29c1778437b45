/** A = L D Lᵀ in place, by panels. It needs no pivoting, and half the work of LU, when A is definite. */
import { type DenseMatrix, endsBurst, type Noise, PANEL } from './dense-matrix';

/** What rounding may leave between a(i, j) and a(j, i), as a share of √|a(i, i) a(j, j)|. */
const ASYMMETRY = 32 * Number.EPSILON;
/** Columns compared at once, so that their mirror images share cache lines. */
const BAND = 16;

export function isSymmetric({ data, size, stride, vector }: DenseMatrix): boolean {
  for (let row = 0; row < size; row++)
    data[vector + row] = Math.sqrt(ASYMMETRY * Math.abs(data[row * stride + row]));
  for (let first = 0; first < size; first += BAND) {
    for (let row = first + 1; row < size; row++) {
      const scale = data[vector + row];
      for (let column = first, end = Math.min(first + BAND, row); column < end; column++) {
        const difference = data[column * stride + row] - data[row * stride + column];
        if (!(Math.abs(difference) <= scale * data[vector + column])) return false;
      }
    }
  }
  return true;
}

/** Reads the lower triangle and overwrites both. False unless every pivot has the sign of the first. */
export function* factorDefinite(matrix: DenseMatrix, noise: Noise): Generator<void, boolean> {
  const { data, size, stride } = matrix;
  const sign = Math.sign(data[0]);
  matrix.clearPadding();
  for (let from = 0; from < size; from += PANEL) {
    for (let step = from; step < Math.min(from + PANEL, size); step++) {
      updateInPanel(matrix, from, step);
      const pivot = sign * data[step * stride + step];
      if (!(pivot > noise(step, step) && pivot + 1 / pivot < Infinity)) return false;
      matrix.divideByPivot(step);
    }
    matrix.packPanel(from);
    for (let column = from + PANEL; column < stride; column += 4) {
      mirrorStrip(matrix, from, column);
      matrix.updateStripe(from, column, column);
      if (endsBurst(column)) yield;
    }
  }
  return true;
}

/** Overwrites b, which begins at `offset`, with x. */
export function solveDefinite(matrix: DenseMatrix, rhs: Float64Array, offset: number): void {
  const { data, size, stride, vector, inverse, kernels } = matrix;
  for (let row = 0; row < stride; row++) data[vector + row] = row < size ? rhs[offset + row] : 0;
  matrix.forward(vector, 0, stride, stride);
  for (let row = 0; row < stride; row++) data[vector + row] *= inverse[row];
  for (let first = stride - 4; first >= 0; first -= 4) {
    const below = first + 4;
    kernels.subtractDots(vector + first, first * stride + below, stride, vector + below, stride - below);
    for (let step = first + 2; step >= first; step--) {
      for (let row = step + 1; row < below; row++)
        data[vector + step] -= data[step * stride + row] * data[vector + row];
    }
  }
  for (let row = 0; row < size; row++) rhs[offset + row] = data[vector + row];
}

function updateInPanel(matrix: DenseMatrix, from: number, step: number): void {
  const { data, stride, multipliers, kernels } = matrix;
  const column = step * stride;
  const first = step & ~3;
  for (let k = from; k < step; k++)
    data[multipliers + k - from] = data[k * stride + k] * data[k * stride + step];
  for (let k = from; k < first; k += 4)
    kernels.subtractColumns(
      column + first,
      k * stride + first,
      stride,
      multipliers + k - from,
      stride - first,
    );
  for (let k = first; k < step; k++)
    matrix.subtractColumn(column, k, data[multipliers + k - from], step, stride);
}

/** The multipliers of four columns are D times the same four rows of the panel. */
function mirrorStrip({ data, stride, panel, multipliers }: DenseMatrix, from: number, column: number): void {
  const strip = panel + (column - from - PANEL) * PANEL;
  for (let k = 0; k < PANEL; k++) {
    const pivot = data[(from + k) * (stride + 1)];
    for (let at = 4 * k; at < 4 * k + 4; at++) data[multipliers + at] = pivot * data[strip + at];
  }
}
