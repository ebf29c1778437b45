/**
 * The inner loops of dense algebra, on one array. Arguments that name a vector or a matrix are indices into it.
 * Matrices lie by columns, `stride` apart, and every count of rows is a multiple of four.
 */
export interface Kernels {
  readonly data: Float64Array;
  /** y -= A x, for four columns of A. */
  subtractColumns(y: number, a: number, stride: number, x: number, rows: number): void;
  /** y -= Aᵀ x, for four columns of A. */
  subtractDots(y: number, a: number, stride: number, x: number, rows: number): void;
  /**
   * C -= A B, for four columns of C. B is packed by rows. A is packed in strips of four rows, each by columns.
   * `depth` is the number of columns of A, and is above zero.
   */
  subtractProduct(c: number, stride: number, a: number, b: number, rows: number, depth: number): void;
}

/** For where WebAssembly is not to be had, and the oracle of `kernels.wat`. */
export class PlainKernels implements Kernels {
  readonly data: Float64Array;

  constructor(length: number) {
    this.data = new Float64Array(length);
  }

  subtractColumns(y: number, a: number, stride: number, x: number, rows: number): void {
    const { data } = this;
    const x0 = data[x];
    const x1 = data[x + 1];
    const x2 = data[x + 2];
    const x3 = data[x + 3];
    for (const end = y + rows; y < end; y++, a++) {
      data[y] -=
        data[a] * x0 + data[a + stride] * x1 + (data[a + 2 * stride] * x2 + data[a + 3 * stride] * x3);
    }
  }

  subtractDots(y: number, a: number, stride: number, x: number, rows: number): void {
    const { data } = this;
    for (let column = 0; column < 4; column += 2, a += 2 * stride) {
      let first = 0;
      let second = 0;
      for (let row = 0; row < rows; row++) {
        first += data[a + row] * data[x + row];
        second += data[a + stride + row] * data[x + row];
      }
      data[y + column] -= first;
      data[y + column + 1] -= second;
    }
  }

  subtractProduct(c: number, stride: number, a: number, b: number, rows: number, depth: number): void {
    for (let row = 0; row < rows; row += 4) {
      this.subtractTile(c + row, stride, a + row * depth, b, depth);
      this.subtractTile(c + row + 2 * stride, stride, a + row * depth, b + 2, depth);
    }
  }

  /** Four rows by two columns, which is as many sums as stay in registers. */
  private subtractTile(c: number, stride: number, a: number, b: number, depth: number): void {
    const { data } = this;
    let left0 = 0,
      left1 = 0,
      left2 = 0,
      left3 = 0,
      right0 = 0,
      right1 = 0,
      right2 = 0,
      right3 = 0;
    for (const end = a + 4 * depth; a < end; a += 4, b += 4) {
      const left = data[b];
      const right = data[b + 1];
      left0 += data[a] * left;
      right0 += data[a] * right;
      left1 += data[a + 1] * left;
      right1 += data[a + 1] * right;
      left2 += data[a + 2] * left;
      right2 += data[a + 2] * right;
      left3 += data[a + 3] * left;
      right3 += data[a + 3] * right;
    }
    data[c] -= left0;
    data[c + 1] -= left1;
    data[c + 2] -= left2;
    data[c + 3] -= left3;
    data[c + stride] -= right0;
    data[c + stride + 1] -= right1;
    data[c + stride + 2] -= right2;
    data[c + stride + 3] -= right3;
  }
}
