/** A set of coupled inductors is physical only if its inductance matrix is positive semi-definite. */
import { factorDefinite } from '../dense/dense-ldl';
import { DenseMatrix } from '../dense/dense-matrix';
import { drain } from '../sparse/steps';
import type { Circuit, Element } from './circuit';
import { type Finding, listNames } from './finding';
import { NodeSets } from './topology';

/** Added to the diagonal, so that perfect coupling passes. */
const SLACK = 1e-9;
/** Multiplications. A sparse set that would take more is checked only by its leading part. */
const BUDGET = 1e9;
/** A set is checked as a dense matrix within these sizes, if it has this share of all its pairs. */
const DENSE = { least: 64, most: 2400, share: 0.25 };

type Coupling = Extract<Element, { kind: 'coupling' }>;

interface Group {
  /** Its inductors, in the order in which the couplings name them. */
  members: number[];
  couplings: Coupling[];
}

export function checkCouplings({ elements }: Circuit): Finding[] {
  if (!elements.some((element) => element.kind === 'coupling')) return [];
  const place = new Int32Array(elements.length).fill(-1);
  return findGroups(elements, place).flatMap((group): Finding[] => {
    const { members, couplings } = group;
    const inductors = members.map((index) => elements[index]);
    const negative = inductors.some((element) => element.kind === 'inductor' && element.inductance < 0);
    if (!negative && (isDense(group) ? definiteAsDense : definiteAsProfile)(group, place)) return [];
    const message = `The inductance matrix of ${listNames(inductors.map(({ name }) => name))} is not positive semi-definite, so they can give out energy and a transient may grow without bound. Check the couplings ${listNames(couplings.map(({ name }) => name))}.`;
    return [{ severity: 'warning', message, element: elements.indexOf(couplings[0]) }];
  });
}

/** Also sets the `place` of each inductor among the members of its group. */
function findGroups(elements: Element[], place: Int32Array): Group[] {
  const sets = new NodeSets(elements.length);
  elements.forEach((element) => {
    if (element.kind === 'coupling') sets.join(element.first, element.second);
  });
  const groups = new Map<number, Group>();
  elements.forEach((element) => {
    if (element.kind !== 'coupling') return;
    const root = sets.find(element.first);
    let group = groups.get(root);
    if (!group) groups.set(root, (group = { members: [], couplings: [] }));
    group.couplings.push(element);
    const { first, second } = element;
    if (place[first] < 0) place[first] = group.members.push(first) - 1;
    if (place[second] < 0) place[second] = group.members.push(second) - 1;
  });
  return [...groups.values()];
}

function isDense({ members: { length: size }, couplings }: Group): boolean {
  return size >= DENSE.least && size <= DENSE.most && couplings.length >= (DENSE.share * size * size) / 2;
}

/** Visits the lower triangle of the matrix of coupling factors. */
function eachEntry(
  { couplings }: Group,
  place: Int32Array,
  visit: (row: number, column: number, k: number) => void,
): void {
  couplings.forEach(({ first, second, k }) => {
    const a = place[first];
    const b = place[second];
    visit(Math.max(a, b), Math.min(a, b), k);
  });
}

function definiteAsDense(group: Group, place: Int32Array): boolean {
  const matrix = new DenseMatrix(group.members.length);
  const { data, size, stride } = matrix;
  eachEntry(group, place, (row, column, k) => (data[row + column * stride] += k));
  for (let row = 0; row < size; row++) data[row + row * stride] = 1 + SLACK;
  return drain(factorDefinite(matrix, () => 0));
}

/** Cholesky factorisation, with each row kept from its first entry to the diagonal. */
function definiteAsProfile(group: Group, place: Int32Array): boolean {
  const { members } = group;
  const first = members.map((_, at) => at);
  eachEntry(group, place, (row, column) => (first[row] = Math.min(first[row], column)));
  const rows: Float64Array[] = [];
  for (let cost = 0; rows.length < members.length && cost < BUDGET;) {
    const width = rows.length - first[rows.length] + 1;
    rows.push(new Float64Array(width));
    cost += (width * width) / 2;
  }
  eachEntry(group, place, (row, column, k) => row < rows.length && (rows[row][column - first[row]] += k));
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
