import type { Table } from '../../engine/timing/cells';

/** The segment of `axis` to use for `x`, as its two ends and the way along it. */
function segment(axis: number[], x: number): [number, number, number] {
  if (axis.length < 2) return [0, 0, 0];
  let low = 0;
  while (low < axis.length - 2 && x >= axis[low + 1]) low++;
  return [low, low + 1, (x - axis[low]) / (axis[low + 1] - axis[low])];
}

export function valueAt({ rows, columns, values }: Table, row: number, column: number): number {
  const [top, bottom, down] = segment(rows, row);
  const [left, right, across] = segment(columns, column);
  const along = (at: number) =>
    values[at * columns.length + left] * (1 - across) + values[at * columns.length + right] * across;
  return along(top) * (1 - down) + along(bottom) * down;
}

/** The greater of the two at each point of the first. */
export function worseOf(a: Table | undefined, b: Table | undefined): Table | undefined {
  if (!a || !b) return a ?? b;
  const { rows, columns } = a;
  const values = rows.flatMap((row) =>
    columns.map((column) => Math.max(valueAt(a, row, column), valueAt(b, row, column))),
  );
  return { rows, columns, values };
}
