import type { PlacedTask, Task } from './tasks';

/** Where and when every task is, in one typed array so that a copy is a single call. */
export class Boxes {
  readonly count: number;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly t: Float64Array;
  readonly w: Float64Array;
  readonly h: Float64Array;

  constructor(readonly data: Float64Array<ArrayBuffer>) {
    const count = (this.count = data.length / 5);
    [this.x, this.y, this.t, this.w, this.h] = [0, 1, 2, 3, 4].map((column) =>
      data.subarray(column * count, (column + 1) * count),
    );
  }

  static of(tasks: Pick<PlacedTask, 'x' | 'y' | 't' | 'w' | 'h'>[]): Boxes {
    return new Boxes(
      Float64Array.from(
        (['x', 'y', 't', 'w', 'h'] as const).flatMap((key) => tasks.map((task) => task[key])),
      ),
    );
  }

  clone(): Boxes {
    return new Boxes(this.data.slice());
  }

  turn(task: number): void {
    const width = this.w[task];
    this.w[task] = this.h[task];
    this.h[task] = width;
  }

  /** Exchanges x and y throughout. */
  transposed(): Boxes {
    return new Boxes(
      Float64Array.from([this.y, this.x, this.t, this.h, this.w].flatMap((column) => [...column])),
    );
  }

  toPlaced(tasks: Task[]): PlacedTask[] {
    const { x, y, t, w, h } = this;
    return tasks.map(({ name, duration }, at) => ({
      name,
      x: x[at],
      y: y[at],
      t: t[at],
      w: w[at],
      h: h[at],
      duration,
    }));
  }
}
