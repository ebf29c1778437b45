/** Section 3 of the HiSIM paper: macro-models from the leaves up, rebuilt only where the matrix has changed. */
import { release } from '../../sparse/arrays';
import type { Equations } from '../equations/equations';
import type { PartActivity, PartOutline } from '../parts';
import type { Work } from '../work';
import type { ActivityLog } from './activity-log';
import { findParts } from './find-parts';
import type { LinearSolver } from './linear-solver';
import { Part } from './part';
import type { PartTree } from './part-tree';
import { leastPart, type Regions } from './regions';
import type { MatrixReader } from './submatrix';

/** The factors of a mesh have about this many times its entries. A larger macro-model would save nothing. */
const FILL = 4;
/** After this many single unknowns, a singular part goes to its parent whole. */
const MOST_PROMOTIONS = 8;

export class HierarchicalSolver implements LinearSolver {
  singularColumn = -1;
  private readonly tree: PartTree;
  /** Children before their parents. */
  private parts: Part[] = [];
  private promotions = 0;

  constructor(
    private readonly equations: Equations,
    private readonly regions: Regions,
    private readonly reader: MatrixReader,
    private readonly log: ActivityLog,
    private readonly work: Work,
  ) {
    this.tree = findParts(equations, regions);
  }

  *factor(reactive: number): Generator<void, boolean> {
    if (this.parts.length === 0) yield* this.assemble();
    const { owner, parent } = this.tree;
    for (const part of this.parts) {
      if (!part.refresh(this.reader, reactive) || part.plan.unknowns.length === 0) continue;
      const { id, unknowns } = part.plan;
      this.log.rebuilt(id);
      this.singularColumn = yield* part.rebuild();
      if (this.singularColumn < 0) continue;
      if (id === 0) return false;
      const promoted = ++this.promotions > MOST_PROMOTIONS ? unknowns : [this.singularColumn];
      for (const unknown of promoted) owner[unknown] = parent[id];
      this.parts = [];
      return yield* this.factor(reactive);
    }
    return true;
  }

  solve(rhs: Float64Array, _guess: Float64Array, iteration: number): void {
    const { parts } = this;
    for (let k = 0; k < parts.length; k++) parts[k].reduce(rhs, iteration === 1);
    for (let k = parts.length - 1; k >= 0; k--) if (!parts[k].plan.linear) parts[k].expand(rhs);
    this.log.iterated(parts.length);
  }

  *complete(x: Float64Array): Generator<void, boolean> {
    const { parts } = this;
    for (let k = parts.length - 1; k >= 0; k--) if (parts[k].plan.linear) parts[k].expand(x);
    if (this.work.spend(0)) yield;
    return true;
  }

  activity(): PartActivity {
    const { names, parent } = this.tree;
    const outlines: PartOutline[] = [];
    for (const { id, linear, unknowns, ports } of this.parts.map((part) => part.plan))
      outlines[id] = {
        name: names[id],
        parent: parent[id],
        linear,
        unknowns: unknowns.length,
        ports: ports.length,
      };
    return this.log.report(outlines);
  }

  private *assemble(): Generator<void, void> {
    const { tree, work } = this;
    const { pattern } = this.equations;
    const portsOf = tree.prune(
      (unknowns, ports, entries) => unknowns >= leastPart(pattern.size) && ports ** 2 <= FILL * entries,
    );
    if (work.spend(pattern.row.length)) yield;
    const members = tree.members();
    const { first, slots, columns } = this.entriesByPart();
    if (work.spend(pattern.row.length)) yield;
    const children = members.map((): Part[] => []);
    const local = new Int32Array(pattern.size);
    const parts: Part[] = [];
    for (const [id, ports] of portsOf) {
      const linear =
        !members[id].some((k) => this.regions.terminal[k]) && children[id].every(({ plan }) => plan.linear);
      const plan = {
        id,
        unknowns: Int32Array.from(members[id]),
        ports: Int32Array.from(ports),
        slots: slots.subarray(first[id], first[id + 1]),
        columns: columns.subarray(first[id], first[id + 1]),
        children: children[id],
        linear,
      };
      parts.push(new Part(plan, pattern, local, work));
      if (work.spend(plan.slots.length)) yield;
      if (id > 0) children[tree.parent[id]].push(parts[parts.length - 1]);
    }
    release(columns);
    this.parts = parts;
  }

  /** An entry belongs to the deeper of the parts of its row and its column. */
  private entriesByPart() {
    const { size, start, row } = this.equations.pattern;
    const { owner, parent } = this.tree;
    const first = new Int32Array(parent.length + 1);
    for (let column = 0; column < size; column++)
      for (let at = start[column]; at < start[column + 1]; at++)
        first[Math.max(owner[row[at]], owner[column]) + 1]++;
    for (let part = 0; part < parent.length; part++) first[part + 1] += first[part];
    const next = first.slice();
    const [slots, columns] = [new Int32Array(row.length), new Int32Array(row.length)];
    for (let column = 0; column < size; column++) {
      for (let at = start[column]; at < start[column + 1]; at++) {
        const place = next[Math.max(owner[row[at]], owner[column])]++;
        slots[place] = at;
        columns[place] = column;
      }
    }
    return { first, slots, columns };
  }
}
