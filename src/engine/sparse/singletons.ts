import type { Pattern } from './matrix';
import type { PivotPlan } from './pivot-plan';

/** The columns or the rows of a matrix, with a stack of those that have one entry left. */
class Lines {
  private readonly pattern: Pattern;
  private readonly taken: Uint8Array;
  private readonly left: Int32Array;
  private readonly singles: number[] = [];

  constructor(pattern: Pattern, taken: Uint8Array) {
    this.pattern = pattern;
    this.taken = taken;
    this.left = new Int32Array(pattern.size);
    for (let line = 0; line < pattern.size; line++) {
      this.left[line] = pattern.start[line + 1] - pattern.start[line];
      if (this.left[line] === 1) this.singles.push(line);
    }
  }

  nextSingle(): number {
    for (let line = this.singles.pop(); line !== undefined; line = this.singles.pop()) {
      if (!this.taken[line] && this.left[line] === 1) return line;
    }
    return -1;
  }

  lastEntry(line: number, crossing: Lines): number {
    const { start, row } = this.pattern;
    let at = start[line];
    while (crossing.taken[row[at]]) at++;
    return row[at];
  }

  remove(line: number, crossing: Lines): void {
    const { start, row } = this.pattern;
    for (let at = start[line]; at < start[line + 1]; at++) {
      if (--crossing.left[row[at]] === 1) crossing.singles.push(row[at]);
    }
  }
}

/** Plans every row or column with one entry left, such as those of a grounded source. They cause no fill. */
export function takeSingletons(byColumn: Pattern, byRow: Pattern, plan: PivotPlan): void {
  const columns = new Lines(byColumn, plan.columnTaken);
  const rows = new Lines(byRow, plan.rowTaken);
  for (;;) {
    let column = columns.nextSingle();
    const row = column >= 0 ? columns.lastEntry(column, rows) : rows.nextSingle();
    if (row < 0) break;
    if (column < 0) column = rows.lastEntry(row, columns);
    plan.take(row, column);
    columns.remove(column, rows);
    rows.remove(row, columns);
  }
  plan.singletons = plan.steps;
}
