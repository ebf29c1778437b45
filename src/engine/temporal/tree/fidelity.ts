import { Boxes } from '../boxes';
import type { PlacedTask } from '../tasks';
import type { Workload } from '../workload';
import { TreePacker } from './packer';
import type { TTree } from './t-tree';

export interface Fidelity {
  /** How many tasks the tree would put elsewhere. */
  misplaced: number;
  /** It gives the plan with x and y exchanged, as when a plan is turned to fit its device. */
  turned: boolean;
}

/** Packs a tree, and compares what comes out with a plan. */
export function fidelityOf(tree: TTree, tasks: PlacedTask[], workload: Workload): Fidelity {
  const packer = new TreePacker(workload);
  const differs = (a: number, b: number) => Math.abs(a - b) > 1e-9 * Math.max(a, b);
  function misplacedIn(plan: Boxes): number {
    const packed = plan.clone();
    packer.schedule(tree, packed);
    packer.place(tree, packed);
    return tasks.filter((_, task) =>
      (['x', 'y', 't'] as const).some((axis) => differs(plan[axis][task], packed[axis][task])),
    ).length;
  }
  const plan = Boxes.of(tasks);
  const misplaced = misplacedIn(plan);
  return misplaced > 0 && misplacedIn(plan.transposed()) === 0
    ? { misplaced: 0, turned: true }
    : { misplaced, turned: false };
}
