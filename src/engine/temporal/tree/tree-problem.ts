import type { Move } from '../../anneal/problem';
import { DOUBLE_ZERO } from '../../numeric';
import type { Random } from '../../random';
import type { Boxes } from '../boxes';
import type { Objective } from '../objective';
import type { TemporalProblem } from '../problem';
import type { Workload } from '../workload';
import { TreePacker } from './packer';
import { Repair } from './repair';
import { ALONG_X, ALONG_Y, LATER, NONE, type TTree } from './t-tree';

const RECENT_PLANS = 500;

/** The paper's search: move, swap or rotate, mend precedence, pack, and add δ times the excess volume. */
export class TreeProblem implements TemporalProblem {
  cost: number;
  readonly solved: boolean;
  /** The data of the tree that gave the objective's best schedule. */
  bestTree: Int32Array<ArrayBuffer>;

  private readonly packer: TreePacker;
  private readonly repair: Repair;
  private readonly acceptedTree: Int32Array<ArrayBuffer>;
  private readonly accepted: Boxes;
  private proposedCost = DOUBLE_ZERO;
  private changed = true;
  private operation = 'move';
  private task = 0;
  private other = NONE;
  /** Which of the recent plans did not fit the device. */
  private readonly misfits = new Uint8Array(RECENT_PLANS);
  private misfitCount = 0;
  private tried = 0;

  /** The tree must keep precedence. `boxes` gives the tasks' shapes. */
  constructor(
    private readonly workload: Workload,
    private readonly objective: Objective,
    private readonly excessWeight: number,
    private readonly tree: TTree,
    private readonly boxes: Boxes,
  ) {
    this.solved = workload.count < 2;
    this.packer = new TreePacker(workload);
    this.repair = new Repair(workload, this.packer);
    this.packer.schedule(tree, boxes);
    this.bestTree = tree.data.slice();
    this.cost = this.evaluate();
    this.acceptedTree = tree.data.slice();
    this.accepted = boxes.clone();
  }

  propose(random: Random): void {
    const { tree, boxes } = this;
    const { count, canTurn } = this.workload;
    const kind = random.next();
    const task = (this.task = random.below(count));
    this.other = (task + 1 + random.below(count - 1)) % count;
    this.changed = true;
    if (kind < 0.2 && canTurn[task]) {
      this.operation = 'rotate';
      this.other = NONE;
      return boxes.turn(task);
    }
    this.operation = kind < 0.6 ? 'move' : 'swap';
    if (kind < 0.6) tree.move(task, this.other, this.direction(random), random);
    else tree.swap(task, this.other);
    if (this.repair.mend(tree, boxes, random)) return;
    this.operation = 'fail to repair';
    this.changed = false;
    this.undo();
  }

  evaluate(): number {
    if (!this.changed) return (this.proposedCost = this.cost);
    this.packer.place(this.tree, this.boxes);
    const { bestCost } = this.objective;
    const cost = this.objective.measure(this.boxes);
    if (this.objective.bestCost < bestCost) this.bestTree = this.tree.data.slice();
    const excess = this.objective.excessVolume();
    const slot = this.tried++ % RECENT_PLANS;
    this.misfitCount += Number(excess > 0) - this.misfits[slot];
    this.misfits[slot] = Number(excess > 0);
    return (this.proposedCost = cost + this.excessWeight * excess);
  }

  accept(): void {
    this.cost = this.proposedCost;
    this.acceptedTree.set(this.tree.data);
    this.accepted.data.set(this.boxes.data);
  }

  undo(): void {
    this.tree.data.set(this.acceptedTree);
    this.boxes.data.set(this.accepted.data);
  }

  lastMove(): Move {
    return { operation: this.operation, items: [this.task, this.other].filter((task) => task !== NONE) };
  }

  snapshot() {
    return { boxes: this.accepted.clone(), tree: this.acceptedTree.slice() };
  }

  /** The more recent plans missed the device, the more moves go along t. The rest shorten the time. */
  private direction(random: Random): number {
    const alongTime = this.workload.rules.device ? 0.1 + (0.7 * this.misfitCount) / RECENT_PLANS : 1 / 3;
    return random.chance(alongTime) ? LATER : random.chance(0.5) ? ALONG_Y : ALONG_X;
  }
}
