import { invert, release } from './arrays';
import { contractSources } from './contract-sources';
import { matchRows } from './matching';
import { type Pattern, transpose } from './matrix';
import { minimumDegreeOrder } from './ordering/minimum-degree';
import { PivotPlan } from './pivot-plan';
import { drain } from './steps';
import { takeSingletons } from './singletons';

const plans = new WeakMap<Pattern, PivotPlan>();

/** A pivot sequence with little fill, from the pattern alone. Solvers of one pattern share it. */
export function analyse(pattern: Pattern): PivotPlan {
  return drain(analyseInSteps(pattern));
}

export function* analyseInSteps(pattern: Pattern): Generator<void, PivotPlan> {
  const known = plans.get(pattern);
  if (known) return known;

  const plan = new PivotPlan(pattern.size);
  const byRow = transpose(pattern);
  yield;
  takeSingletons(pattern, byRow, plan);
  yield;
  const { core, rows, columns } = yield* remainder(pattern, plan, contractSources(pattern, byRow, plan));
  release(byRow.row);
  yield;
  const rowOf = matchRows(core);
  const columnOf = invert(rowOf);
  for (let at = 0; at < core.row.length; at++) core.row[at] = columnOf[core.row[at]];
  yield;
  for (const column of yield* minimumDegreeOrder(core)) plan.take(rows[rowOf[column]], columns[column]);
  release(core.row);
  plans.set(pattern, plan);
  return plan;
}

/** The pattern that the planned steps leave, and the original index of each of its rows and columns. */
function* remainder(pattern: Pattern, plan: PivotPlan, mergedInto: Int32Array) {
  const { size } = pattern;
  const rows = new Int32Array(size - plan.steps);
  const columns = new Int32Array(size - plan.steps);
  const rowIndex = new Int32Array(size).fill(-1);
  const columnIndex = new Int32Array(size).fill(-1);
  // Unknowns that keep both row and column come first, so that the diagonal stays the diagonal.
  let rowCount = 0;
  let columnCount = 0;
  for (const taken of [0, 1]) {
    for (let unknown = 0; unknown < size; unknown++) {
      if (plan.rowTaken[unknown] + plan.columnTaken[unknown] !== taken) continue;
      if (!plan.rowTaken[unknown]) rows[(rowIndex[unknown] = rowCount++)] = unknown;
      if (!plan.columnTaken[unknown]) columns[(columnIndex[unknown] = columnCount++)] = unknown;
    }
  }

  const coreRowOf = mergedInto.map((unknown) => rowIndex[unknown]);
  const coreColumnOf = mergedInto.map((unknown) => columnIndex[unknown]);
  const unsorted = gather(pattern, rows.length, coreRowOf, coreColumnOf);
  yield;
  const byRow = transpose(unsorted);
  release(unsorted.row);
  yield;
  const core = transpose(byRow);
  release(byRow.row);
  return { core, rows, columns };
}

/** Moves each row and column to its new index, or drops it if that is -1. Entries that meet become one. */
function gather(
  { size, start, row }: Pattern,
  newSize: number,
  rowOf: Int32Array,
  columnOf: Int32Array,
): Pattern {
  const firstMember = new Int32Array(newSize).fill(-1);
  const nextMember = new Int32Array(size);
  for (let column = 0; column < size; column++) {
    if (columnOf[column] < 0) continue;
    nextMember[column] = firstMember[columnOf[column]];
    firstMember[columnOf[column]] = column;
  }
  const newStart = new Int32Array(newSize + 1);
  const newRow = new Int32Array(start[size]);
  const seenIn = new Int32Array(newSize).fill(-1);
  for (let target = 0, filled = 0; target < newSize; target++) {
    for (let column = firstMember[target]; column >= 0; column = nextMember[column]) {
      for (let at = start[column], end = start[column + 1]; at < end; at++) {
        const moved = rowOf[row[at]];
        if (moved < 0 || seenIn[moved] === target) continue;
        seenIn[moved] = target;
        newRow[filled++] = moved;
      }
    }
    newStart[target + 1] = filled;
  }
  return { size: newSize, start: newStart, row: newRow };
}
