import type { Pattern } from '../../sparse/matrix';

/**
 * Says which part eliminates each unknown. Part 0 is the root, and a part comes after its parent.
 * It is sound when every entry of the matrix joins a part to itself or to one of its ancestors.
 */
export class PartTree {
  readonly names = ['top level'];
  readonly parent = [-1];
  readonly owner: Int32Array;

  constructor(private readonly pattern: Pattern) {
    this.owner = new Int32Array(pattern.size);
  }

  add(name: string, parent: number): number {
    this.names.push(name);
    return this.parent.push(parent) - 1;
  }

  commonAncestor(a: number, b: number): number {
    while (a !== b) {
      if (a > b) a = this.parent[a];
      else b = this.parent[b];
    }
    return a;
  }

  /** Makes it sound. Of two coupled unknowns in unrelated parts, the one of higher `rank` becomes a port. */
  separate(rank: (unknown: number) => number): void {
    const { owner } = this;
    const { size, start, row } = this.pattern;
    for (let column = 0; column < size; column++) {
      for (let at = start[column]; at < start[column + 1]; at++) {
        const [a, b] = [owner[row[at]], owner[column]];
        if (a === b) continue;
        const common = this.commonAncestor(a, b);
        if (common !== a && common !== b) owner[rank(row[at]) > rank(column) ? row[at] : column] = common;
      }
    }
  }

  /** By part: the unknowns that it owns. */
  members(): number[][] {
    const members = this.parent.map((): number[] => []);
    this.owner.forEach((part, unknown) => members[part].push(unknown));
    return members;
  }

  /**
   * Hands the unknowns of each part that `stays` refuses to its parent, from the leaves up.
   * Returns the ports of the parts that stay: the unknowns above them that they or their children couple to.
   */
  prune(stays: (unknowns: number, ports: number, entries: number) => boolean): Map<number, number[]> {
    const { owner, parent } = this;
    const { size, start, row } = this.pattern;
    const touched = parent.map(() => new Set<number>());
    const entries = parent.map(() => 0);
    for (let column = 0; column < size; column++) {
      entries[owner[column]] += start[column + 1] - start[column];
      for (let at = start[column]; at < start[column + 1]; at++) {
        if (owner[row[at]] > owner[column]) touched[owner[row[at]]].add(column);
        else if (owner[row[at]] < owner[column]) touched[owner[column]].add(row[at]);
      }
    }
    const members = this.members();
    const portsOf = new Map<number, number[]>();
    for (let part = parent.length - 1; part > 0; part--) {
      const above = parent[part];
      const ports = [...touched[part]].filter((unknown) => owner[unknown] < part);
      for (const port of ports) touched[above].add(port);
      entries[above] += entries[part];
      if (stays(members[part].length, ports.length, entries[part])) portsOf.set(part, ports);
      else for (const unknown of members[part]) members[(owner[unknown] = above)].push(unknown);
    }
    portsOf.set(0, []);
    for (let part = 1; part < parent.length; part++)
      if (!portsOf.has(parent[part])) parent[part] = parent[parent[part]];
    return portsOf;
  }
}
