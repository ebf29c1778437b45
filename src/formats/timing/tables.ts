import type { Table } from '../../engine/timing/cells';
import { lookup } from '../../engine/timing/static/lookup';

/** The greater of the two at each point of the first. */
export function worseOf(a: Table | undefined, b: Table | undefined): Table | undefined {
  if (!a || !b) return a ?? b;
  const { rows, columns } = a;
  const values = rows.flatMap((row) =>
    columns.map((column) => Math.max(lookup(a, row, column), lookup(b, row, column))),
  );
  return { rows, columns, values };
}
