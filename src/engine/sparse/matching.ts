import type { Pattern } from './matrix';

/**
 * A row for each column, with as many of them on entries as the pattern allows. It starts from the diagonal
 * and follows shortest augmenting paths, so few rows move and a nearly symmetric pattern stays so.
 * The columns left over in a structurally singular matrix get the rows left over.
 */
export function matchRows({ size, start, row }: Pattern): Int32Array {
  const rowOf = new Int32Array(size).fill(-1);
  const columnOf = new Int32Array(size).fill(-1);
  for (let column = 0; column < size; column++) {
    for (let at = start[column]; at < start[column + 1]; at++) {
      if (row[at] === column) rowOf[column] = columnOf[column] = column;
    }
  }

  const reachedFrom = new Int32Array(size).fill(-1);
  const queue = new Int32Array(size + 1);
  for (let root = 0; root < size; root++) {
    if (rowOf[root] >= 0) continue;
    let freeRow = -1;
    let queued = 0;
    queue[queued++] = root;
    for (let head = 0; head < queued && freeRow < 0; head++) {
      const column = queue[head];
      for (let at = start[column]; at < start[column + 1] && freeRow < 0; at++) {
        if (reachedFrom[row[at]] >= 0) continue;
        reachedFrom[row[at]] = column;
        if (columnOf[row[at]] < 0) freeRow = row[at];
        else queue[queued++] = columnOf[row[at]];
      }
    }
    // Rows seen by a failed search can never lead to a free row, so they stay marked.
    if (freeRow < 0) continue;
    for (let moved = freeRow; moved >= 0;) {
      const column = reachedFrom[moved];
      const released = rowOf[column];
      rowOf[column] = moved;
      columnOf[moved] = column;
      moved = released;
    }
    for (let at = 0; at < queued; at++) reachedFrom[rowOf[queue[at]]] = -1;
  }

  for (let column = 0, spare = 0; column < size; column++) {
    if (rowOf[column] >= 0) continue;
    while (columnOf[spare] >= 0) spare++;
    rowOf[column] = spare++;
  }
  return rowOf;
}
