/** Cosine and sine transforms of a grid by Makhoul's reordering, two lines to each complex FFT. */
import FFT from 'fft.js';
import { portable } from './portable';

export class LineTransform {
  private readonly fft: FFT;
  private readonly input: Float64Array;
  private readonly output: Float64Array;
  private readonly cos: Float64Array;
  private readonly sin: Float64Array;
  /** Even points first, then the odd ones backwards. */
  private readonly order: Int32Array;

  /** A line has `size` points, `along` apart in the grid. There are `lines` of them, `across` apart. */
  constructor(
    private readonly size: number,
    private readonly along: number,
    private readonly lines: number,
    private readonly across: number,
  ) {
    this.fft = new FFT(size);
    this.fft.table = this.fft.table.map(portable);
    this.input = new Float64Array(2 * size);
    this.output = new Float64Array(2 * size);
    this.cos = Float64Array.from({ length: size }, (_, k) => portable(Math.cos((Math.PI * k) / (2 * size))));
    this.sin = Float64Array.from({ length: size }, (_, k) => portable(Math.sin((Math.PI * k) / (2 * size))));
    this.order = Int32Array.from({ length: size }, (_, n) => (2 * n < size ? 2 * n : 2 * (size - n) - 1));
  }

  /** X(k) = Σ x(n) cos(πk(2n + 1) / 2N). */
  forward(grid: Float64Array): void {
    const { size, along, across, input, output, cos, sin, order } = this;
    for (let base = 0; base < this.lines * across; base += 2 * across) {
      for (let n = 0; n < size; n++) {
        input[2 * n] = grid[base + order[n] * along];
        input[2 * n + 1] = grid[base + across + order[n] * along];
      }
      this.fft.transform(output, input);
      for (let k = 0; k < size; k++) {
        const own = 2 * k;
        const twin = 2 * ((size - k) & (size - 1));
        const at = base + k * along;
        grid[at] =
          (cos[k] * (output[own] + output[twin]) + sin[k] * (output[own + 1] - output[twin + 1])) / 2;
        grid[at + across] =
          (cos[k] * (output[own + 1] + output[twin + 1]) + sin[k] * (output[twin] - output[own])) / 2;
      }
    }
  }

  /** The inverse of `forward`; or, with `sine`, the same series with sines for its cosines. */
  inverse(grid: Float64Array, sine: boolean): void {
    const { size, along, across, input, output, cos, sin, order } = this;
    for (let base = 0; base < this.lines * across; base += 2 * across) {
      input[0] = sine ? 0 : grid[base];
      input[1] = sine ? 0 : grid[base + across];
      for (let k = 1; k < size; k++) {
        // A sine series is the cosine series of its reversed coefficients, with alternate signs.
        const own = base + (sine ? size - k : k) * along;
        const twin = base + (sine ? k : size - k) * along;
        const re = grid[own] + grid[twin + across];
        const im = grid[own + across] - grid[twin];
        input[2 * k] = cos[k] * re - sin[k] * im;
        input[2 * k + 1] = sin[k] * re + cos[k] * im;
      }
      this.fft.inverseTransform(output, input);
      for (let n = 0; n < size; n++) {
        const sign = sine && order[n] & 1 ? -1 : 1;
        grid[base + order[n] * along] = sign * output[2 * n];
        grid[base + across + order[n] * along] = sign * output[2 * n + 1];
      }
    }
  }
}
