import { identity } from './arrays';
import type { Pattern } from './matrix';
import type { PivotPlan } from './pivot-plan';

/**
 * Plans the floating voltage sources. The current i of a source between nodes a and b has no diagonal, and
 * entries at a and b alone. The pivots (i, a) and (a, i) add column a to column b and row a to row b: they
 * merge the two nodes and leave a symmetric pattern symmetric, which a row exchange alone would not.
 *
 * Returns, for each unknown, the one it was merged into, or itself.
 */
export function contractSources(byColumn: Pattern, byRow: Pattern, plan: PivotPlan): Int32Array {
  const { size } = byColumn;
  const parent = identity(size);
  const members = new Int32Array(size).fill(1);
  const rootOf = (node: number): number => {
    while (parent[node] !== node) node = parent[node];
    return node;
  };
  const isFree = (unknown: number): boolean => !plan.rowTaken[unknown] && !plan.columnTaken[unknown];
  const rows = new Int32Array(2);
  const columns = new Int32Array(2);

  for (let branch = 0; branch < size; branch++) {
    if (!isFree(branch) || members[branch] > 1) continue;
    if (!hasTwoEnds(byColumn, branch, rows) || !hasTwoEnds(byRow, branch, columns)) continue;
    if (!rows.includes(columns[0]) || !rows.includes(columns[1])) continue;
    const first = rootOf(rows[0]);
    const second = rootOf(rows[1]);
    if (first === second || !isFree(first) || !isFree(second)) continue;
    // Merging the smaller group into the larger bounds both the fill and the depth of the trees.
    const [merged, kept] = members[first] < members[second] ? [first, second] : [second, first];
    plan.take(branch, merged);
    plan.take(merged, branch);
    parent[merged] = kept;
    members[kept] += members[merged];
  }
  plan.sourcesEnd = plan.steps;
  return parent.map(rootOf);
}

function hasTwoEnds({ start, row }: Pattern, line: number, ends: Int32Array): boolean {
  if (start[line + 1] - start[line] !== 2) return false;
  ends[0] = row[start[line]];
  ends[1] = row[start[line] + 1];
  return ends[0] !== line && ends[1] !== line;
}
