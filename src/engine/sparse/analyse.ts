import { invert } from './arrays';
import { contractSources } from './contract-sources';
import { matchRows } from './matching';
import { type Pattern, PatternBuilder, transpose } from './matrix';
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
  takeSingletons(pattern, byRow, plan);
  yield;
  const { core, rows, columns } = yield* remainder(pattern, plan, contractSources(pattern, byRow, plan));
  yield;
  const rowOf = matchRows(core);
  const columnOf = invert(rowOf);
  for (let at = 0; at < core.row.length; at++) core.row[at] = columnOf[core.row[at]];
  yield;
  for (const column of minimumDegreeOrder(core)) plan.take(rows[rowOf[column]], columns[column]);
  plans.set(pattern, plan);
  return plan;
}

/** The pattern that the planned steps leave, and the original index of each of its rows and columns. */
function* remainder({ size, start, row }: Pattern, plan: PivotPlan, mergedInto: Int32Array) {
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

  const builder = new PatternBuilder(rows.length, start[size]);
  for (let column = 0; column < size; column++) {
    const coreColumn = columnIndex[mergedInto[column]];
    if (coreColumn < 0) continue;
    for (let at = start[column]; at < start[column + 1]; at++) {
      const coreRow = rowIndex[mergedInto[row[at]]];
      if (coreRow >= 0) builder.entry(coreRow, coreColumn);
    }
  }
  yield;
  return { core: builder.build().pattern, rows, columns };
}
