import type { DenseMatrix } from './dense-matrix';

/**
 * out[index] += A x[index], for a symmetric matrix stored in full and not factored.
 * Only the lower half is read, since memory sets the pace.
 */
export function addSymmetricProduct(
  matrix: DenseMatrix,
  index: Int32Array,
  x: Float64Array,
  out: Float64Array,
): void {
  const { data, size, stride, vector, panel: sum, kernels } = matrix;
  for (let row = 0; row < size; row++) data[vector + row] = x[index[row]];
  data.fill(0, sum, sum + stride);
  for (let first = 0; first < stride; first += 4) {
    const corner = first * stride + first;
    kernels.subtractColumns(sum + first, corner, stride, vector + first, stride - first);
    kernels.subtractDots(sum + first, corner + 4, stride, vector + first + 4, stride - first - 4);
  }
  for (let row = 0; row < size; row++) out[index[row]] -= data[sum + row];
}
