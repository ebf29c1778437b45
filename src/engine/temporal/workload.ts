import { packLists, type Lists } from '../floorplan/net-table';
import { neighbours, topologicalOrder } from '../graph/order';
import { Boxes } from './boxes';
import { allowedTurns, totalVolume, type TaskGraph, type TemporalRules } from './tasks';

/** A task graph in the form that the solvers read. It must have no cycle, and every task must fit the device. */
export class Workload {
  readonly count: number;
  readonly volume: number;
  readonly duration: Float64Array;
  readonly predecessors: Lists;
  readonly successors: Lists;
  readonly order: Int32Array;
  readonly canTurn: Uint8Array;
  /** Whether a whole placement may be turned by 90 degrees. */
  readonly canTranspose: boolean;
  /** Sizes and times closer than these are equal. */
  readonly epsilon: number;
  readonly instant: number;

  constructor(
    readonly graph: TaskGraph,
    readonly rules: TemporalRules,
  ) {
    const { tasks, precedence } = graph;
    this.count = tasks.length;
    this.volume = totalVolume(tasks);
    this.duration = Float64Array.from(tasks, (task) => task.duration);
    this.predecessors = packLists(neighbours(this.count, precedence, 'in'));
    this.successors = packLists(neighbours(this.count, precedence, 'out'));
    this.order = Int32Array.from(topologicalOrder(this.count, precedence));
    this.canTurn = Uint8Array.from(tasks, (task) => Number(allowedTurns(task, rules).every(Boolean)));
    this.canTranspose = tasks.every(({ w, h, rotatable }) => w === h || (rotatable && rules.rotation));
    this.epsilon = 1e-11 * Math.min(...tasks.map(({ w, h }) => Math.min(w, h)));
    this.instant = 1e-11 * Math.min(...this.duration);
  }

  /** One task after another at the origin, which is always legal. */
  serialBoxes(): Boxes {
    const boxes = Boxes.of(this.graph.tasks.map(({ w, h }) => ({ x: 0, y: 0, t: 0, w, h })));
    let now = 0;
    for (const task of this.order) {
      if (!allowedTurns(this.graph.tasks[task], this.rules)[0]) boxes.turn(task);
      boxes.t[task] = now;
      now += this.duration[task];
    }
    return boxes;
  }
}
