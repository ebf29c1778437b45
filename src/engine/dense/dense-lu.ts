import { type DenseMatrix, endsBurst, type Noise, PANEL } from './dense-matrix';

/** The diagonal is kept down to this share of the largest entry of its column, which saves most exchanges. */
const DIAGONAL_PIVOT = 0.5;

/** P A = L U in place, by panels, with partial pivoting. */
export class DenseLu {
  private readonly rowAt: Int32Array;
  private readonly weight: Float64Array;

  constructor(private readonly matrix: DenseMatrix) {
    this.rowAt = new Int32Array(matrix.size);
    this.weight = new Float64Array(matrix.size);
  }

  /** Pivots are compared after dividing by `rowNorm`. Returns -1, or a column that has no pivot. */
  *factor(rowNorm: Float64Array, noise: Noise): Generator<void, number> {
    const { matrix, rowAt, weight } = this;
    const { size, stride } = matrix;
    matrix.clearPadding();
    for (let row = 0; row < size; row++) {
      rowAt[row] = row;
      weight[row] = 1 / rowNorm[row];
    }
    for (let from = 0; from < size; from += PANEL) {
      const fault = this.factorPanel(from, noise);
      if (fault >= 0) return fault;
      matrix.packPanel(from);
      for (let column = from + PANEL; column < stride; column += 4) {
        this.solveStripe(from, column);
        matrix.updateStripe(from, column, from + PANEL);
        if (endsBurst(column)) yield;
      }
    }
    return -1;
  }

  /** Overwrites b, which begins at `offset`, with x. */
  solve(rhs: Float64Array, offset: number): void {
    const { matrix, rowAt } = this;
    const { data, size, stride, vector, inverse, kernels } = matrix;
    for (let row = 0; row < stride; row++) data[vector + row] = row < size ? rhs[offset + rowAt[row]] : 0;
    matrix.forward(vector, 0, stride, stride);
    for (let first = stride - 4; first >= 0; first -= 4) {
      for (let step = first + 3; step >= first; step--) {
        const x = (data[vector + step] *= inverse[step]);
        for (let row = first; row < step; row++) data[vector + row] -= data[step * stride + row] * x;
      }
      kernels.subtractColumns(vector, first * stride, stride, vector + first, first);
    }
    for (let row = 0; row < size; row++) rhs[offset + row] = data[vector + row];
  }

  private factorPanel(from: number, noise: Noise): number {
    const { matrix } = this;
    const { size, stride } = matrix;
    for (let step = from; step < Math.min(from + PANEL, size); step++) {
      matrix.forward(step * stride, from, step, stride);
      const row = this.choose(step, noise);
      if (row < 0) return step;
      if (row !== step) this.exchange(step, row);
      matrix.divideByPivot(step);
    }
    return -1;
  }

  private choose(step: number, noise: Noise): number {
    const { weight, rowAt } = this;
    const { data, size, stride } = this.matrix;
    const column = step * stride;
    for (;;) {
      let best = step;
      let largest = 0;
      for (let row = step; row < size; row++) {
        const scaled = Math.abs(data[column + row]) * weight[row];
        if (scaled <= largest) continue;
        if (!(scaled < Infinity)) return -1;
        largest = scaled;
        best = row;
      }
      if (largest === 0) return -1;
      if (Math.abs(data[column + step]) * weight[step] >= DIAGONAL_PIVOT * largest) best = step;
      const pivot = Math.abs(data[column + best]);
      if (pivot > noise(rowAt[best], step) && 1 / pivot < Infinity) return best;
      data[column + best] = 0;
    }
  }

  private exchange(a: number, b: number): void {
    const { data, size, stride } = this.matrix;
    for (let column = 0; column < size * stride; column += stride) swap(data, column + a, column + b);
    swap(this.rowAt, a, b);
    swap(this.weight, a, b);
  }

  /** Finds the panel's rows of U in four columns, which are the multipliers of their update. */
  private solveStripe(from: number, first: number): void {
    const { matrix } = this;
    const { data, stride, multipliers } = matrix;
    for (let lane = 0; lane < 4; lane++) {
      const column = (first + lane) * stride;
      matrix.forward(column, from, from + PANEL, from + PANEL);
      for (let k = 0; k < PANEL; k++) data[multipliers + 4 * k + lane] = data[column + from + k];
    }
  }
}

function swap(array: Float64Array | Int32Array, a: number, b: number): void {
  const held = array[a];
  array[a] = array[b];
  array[b] = held;
}
