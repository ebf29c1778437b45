import { type Kernels, PlainKernels } from './kernels';
import { simdKernels } from './simd-kernels';

/** Columns that are factored together, and then update the rest in one pass. */
export const PANEL = 48;

export type KernelMaker = (length: number) => Kernels;

/** The size below which an entry counts as zero. Rows are numbered as they were before any exchange. */
export type Noise = (row: number, column: number) => number;

const fastestKernels: KernelMaker = (length) => simdKernels(length) ?? new PlainKernels(length);

/** A square matrix by columns, padded with zeros to a multiple of four, and the steps that its factorisations share. */
export class DenseMatrix {
  /** Entry (i, j) is `data[i + j * stride]`. */
  readonly data: Float64Array;
  readonly stride: number;
  readonly kernels: Kernels;
  /** The reciprocals of the pivots, once it is factored. */
  readonly inverse: Float64Array;
  /** Where room for a vector, a packed panel and the four columns that multiply it begins in `data`. */
  readonly vector: number;
  readonly panel: number;
  readonly multipliers: number;

  constructor(
    readonly size: number,
    makeKernels = fastestKernels,
  ) {
    const stride = (this.stride = (size + 3) & ~3);
    this.vector = stride * stride;
    this.panel = this.vector + stride;
    this.multipliers = this.panel + stride * PANEL;
    this.kernels = makeKernels(this.multipliers + 4 * PANEL);
    this.data = this.kernels.data;
    this.inverse = new Float64Array(stride);
  }

  /** A failed factorisation may have left NaN there. */
  clearPadding(): void {
    const { data, size, stride } = this;
    for (let at = 0; at < size * stride; at += stride) data.fill(0, at + size, at + stride);
    data.fill(0, size * stride, stride * stride);
  }

  /** Forward substitution in the rows of y before `rowEnd`, with the unit lower columns `from .. to`. */
  forward(y: number, from: number, to: number, rowEnd: number): void {
    const { data, stride, kernels } = this;
    let step = from;
    for (; step + 4 <= to; step += 4) {
      const a = step * stride + step;
      const x = y + step;
      const x0 = data[x];
      const x1 = (data[x + 1] -= data[a + 1] * x0);
      const x2 = (data[x + 2] -= data[a + 2] * x0 + data[a + stride + 2] * x1);
      const x3 = (data[x + 3] -=
        data[a + 3] * x0 + data[a + stride + 3] * x1 + data[a + 2 * stride + 3] * x2);
      if (x0 !== 0 || x1 !== 0 || x2 !== 0 || x3 !== 0)
        kernels.subtractColumns(x + 4, a + 4, stride, x, rowEnd - step - 4);
    }
    for (; step < to; step++) this.subtractColumn(y, step, data[y + step], step + 1, rowEnd);
  }

  /** y -= factor × a column, in the rows `from .. to`. */
  subtractColumn(y: number, column: number, factor: number, from: number, to: number): void {
    if (factor === 0) return;
    const { data } = this;
    const a = column * this.stride;
    for (let row = from; row < to; row++) data[y + row] -= data[a + row] * factor;
  }

  divideByPivot(step: number): void {
    const { data } = this;
    const column = step * this.stride;
    const inverse = (this.inverse[step] = 1 / data[column + step]);
    for (let at = column + step + 1, end = column + this.size; at < end; at++) data[at] *= inverse;
  }

  /** Copies the rows below the panel that begins at `from` into the order in which `updateStripe` reads them. */
  packPanel(from: number): void {
    const { data, stride } = this;
    for (let row = from + PANEL, to = this.panel; row < stride; row += 4) {
      for (let at = from * stride + row, end = to + 4 * PANEL; to < end; at += stride, to += 4) {
        data[to] = data[at];
        data[to + 1] = data[at + 1];
        data[to + 2] = data[at + 2];
        data[to + 3] = data[at + 3];
      }
    }
  }

  /** Subtracts the packed panel times the multipliers from four columns, from `row` down. */
  updateStripe(from: number, column: number, row: number): void {
    const { data, stride, multipliers } = this;
    // Mutual inductances are stored zeros at DC.
    let zeros = 0;
    while (zeros < 4 * PANEL && data[multipliers + zeros] === 0) zeros++;
    if (zeros === 4 * PANEL) return;
    const strips = this.panel + (row - from - PANEL) * PANEL;
    this.kernels.subtractProduct(column * stride + row, stride, strips, multipliers, stride - row, PANEL);
  }
}

/** Whether to yield after this stripe of four columns. */
export function endsBurst(column: number): boolean {
  return column % 256 === 0;
}
