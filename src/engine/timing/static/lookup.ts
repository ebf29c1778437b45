import type { Table } from '../cells';

/** The first point of the interval that holds the value, or of the nearest interval. */
export function intervalOf(axis: ArrayLike<number>, value: number): number {
  let at = 0;
  while (at < axis.length - 2 && value > axis[at + 1]) at++;
  return at;
}

/** Bilinear, between the points and beyond them. Along an axis of one point it is constant. */
export function lookup({ rows, columns, values }: Table, row: number, column: number): number {
  const i = intervalOf(rows, row);
  const j = intervalOf(columns, column);
  const down = rows.length > 1 ? columns.length : 0;
  const across = columns.length > 1 ? 1 : 0;
  const u = down ? (row - rows[i]) / (rows[i + 1] - rows[i]) : 0;
  const v = across ? (column - columns[j]) / (columns[j + 1] - columns[j]) : 0;
  const at = i * columns.length + j;
  const upper = values[at] + v * (values[at + across] - values[at]);
  const lower = values[at + down] + v * (values[at + down + across] - values[at + down]);
  return upper + u * (lower - upper);
}
