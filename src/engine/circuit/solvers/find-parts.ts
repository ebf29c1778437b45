/** Divides a circuit into a tree: its subcircuits, its linear regions, and clusters of what is left. */
import { GROUND } from '../circuit';
import type { Equations } from '../equations/equations';
import { PartTree } from './part-tree';
import { lacksDiagonal, leastPart, type Regions } from './regions';

const LEAST_CLUSTER = 24;
const MOST_CLUSTERS = 100;
/** An unknown with more neighbours, such as a supply, would tie a cluster to all the others. */
const HUB_DEGREE = 24;

export function findParts(equations: Equations, regions: Regions): PartTree {
  const { size, start, row } = equations.pattern;
  const tree = new PartTree(equations.pattern);
  const { owner } = tree;
  const degree = (unknown: number) => start[unknown + 1] - start[unknown];
  followScopes(equations, tree);

  const settled = new Uint8Array(size);
  for (const { unknowns, ports } of regions.all) {
    const home = [...unknowns, ...ports].reduce(
      (part, k) => tree.commonAncestor(part, owner[k]),
      owner[unknowns[0]],
    );
    const part = tree.add(`linear, from ${equations.unknowns.describe(unknowns[0] + 1)}`, home);
    for (const unknown of unknowns) [owner[unknown], settled[unknown]] = [part, 1];
    for (const port of ports) [owner[port], settled[port]] = [tree.commonAncestor(home, owner[port]), 1];
  }
  tree.separate(degree);
  tree.prune((unknowns) => unknowns >= leastPart(size));

  const most = Math.max(LEAST_CLUSTER, size / MOST_CLUSTERS);
  tree.members().forEach((members, part) => {
    const free = (k: number) => owner[k] === part && !settled[k] && degree(k) <= HUB_DEGREE;
    if (members.length <= 2 * LEAST_CLUSTER) return;
    for (const seed of members) {
      if (!free(seed)) continue;
      const cluster = (owner[seed] = tree.add(`around ${equations.unknowns.describe(seed + 1)}`, part));
      const queue = [seed];
      for (const column of queue) {
        for (let at = start[column]; at < start[column + 1] && queue.length < most; at++) {
          if (!free(row[at])) continue;
          owner[row[at]] = cluster;
          queue.push(row[at]);
        }
      }
    }
  });
  tree.separate(degree);

  // A source between ports would leave its part singular.
  for (let column = 0; column < size; column++) {
    if (degree(column) === 0 || !lacksDiagonal(equations, column)) continue;
    const owners = Array.from(row.subarray(start[column], start[column + 1]), (k) => owner[k]);
    owner[column] = Math.min(
      owner[column],
      owners.reduce((a, b) => Math.max(a, b)),
    );
  }
  return tree;
}

/** A node belongs to the innermost subcircuit that holds all its elements. */
function followScopes({ circuit, unknowns }: Equations, tree: PartTree): void {
  const { owner } = tree;
  for (const { path, subcircuit, parent } of circuit.scopes.slice(1))
    tree.add(`${path} (${subcircuit})`, parent);
  owner.fill(-1);
  for (const { nodes, scope } of circuit.elements) {
    for (const node of nodes) {
      if (node !== GROUND)
        owner[node - 1] = owner[node - 1] < 0 ? scope : tree.commonAncestor(owner[node - 1], scope);
    }
  }
  owner.forEach((part, k) => {
    const element = unknowns.ownerOf(k + 1);
    if (part < 0) owner[k] = element === undefined ? 0 : circuit.elements[element].scope;
  });
}
