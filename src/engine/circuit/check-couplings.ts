/** A set of coupled inductors is physical only if its inductance matrix is positive semi-definite. */
import type { Circuit } from './circuit';
import { type Finding, listNames } from './finding';
import { NodeSets } from './topology';

/** Added to the diagonal, so that perfect coupling passes. */
const SLACK = 1e-9;
/** Multiplications. A set that would take more is checked only by its leading part. */
const BUDGET = 1e9;

export function checkCouplings({ elements }: Circuit): Finding[] {
  const couplings = elements.filter((element) => element.kind === 'coupling');
  if (couplings.length === 0) return [];
  const sets = new NodeSets(elements.length);
  for (const { inductors } of couplings) sets.join(inductors[0], inductors[1]);
  const groups = new Map<number, typeof couplings>();
  for (const coupling of couplings) {
    const root = sets.find(coupling.inductors[0]);
    if (!groups.get(root)?.push(coupling)) groups.set(root, [coupling]);
  }
  return [...groups.values()].flatMap((group): Finding[] => {
    const members = new Set<number>();
    for (const { inductors } of group) members.add(inductors[0]).add(inductors[1]);
    const inductors = [...members].map((index) => elements[index]);
    const negative = inductors.some((element) => element.kind === 'inductor' && element.inductance < 0);
    if (!negative && semiDefinite([...members], group)) return [];
    const message = `The inductance matrix of ${listNames(inductors.map(({ name }) => name))} is not positive semi-definite, so they can give out energy and a transient may grow without bound. Check the couplings ${listNames(group.map(({ name }) => name))}.`;
    return [{ severity: 'warning', message, element: elements.indexOf(group[0]) }];
  });
}

/** Cholesky factorisation of the matrix of coupling factors, each row kept from its first entry to the diagonal. */
function semiDefinite(members: number[], couplings: { inductors: [number, number]; k: number }[]): boolean {
  const place = new Map(members.map((element, at) => [element, at]));
  const first = members.map((_, at) => at);
  const eachEntry = (visit: (row: number, column: number, k: number) => void) => {
    for (const { inductors, k } of couplings) {
      const [a, b] = [place.get(inductors[0]) ?? 0, place.get(inductors[1]) ?? 0];
      visit(Math.max(a, b), Math.min(a, b), k);
    }
  };
  eachEntry((row, column) => (first[row] = Math.min(first[row], column)));
  const rows: Float64Array[] = [];
  for (let cost = 0; rows.length < members.length && cost < BUDGET;) {
    const width = rows.length - first[rows.length] + 1;
    rows.push(new Float64Array(width));
    cost += (width * width) / 2;
  }
  eachEntry((row, column, k) => row < rows.length && (rows[row][column - first[row]] += k));
  return rows.every((row, i) => {
    let diagonal = 1 + SLACK;
    for (let j = first[i]; j < i; j++) {
      const other = rows[j];
      let entry = row[j - first[i]];
      for (let k = Math.max(first[i], first[j]); k < j; k++) entry -= row[k - first[i]] * other[k - first[j]];
      entry = row[j - first[i]] = entry / other[j - first[j]];
      diagonal -= entry * entry;
    }
    row[i - first[i]] = Math.sqrt(diagonal);
    return diagonal > 0;
  });
}
