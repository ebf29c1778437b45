import { Annealer, type Budget, type Stage } from '../anneal/annealer';
import type { Strategy } from '../anneal/catalogue';
import { halve } from '../anneal/halving';
import { meanUphill } from '../anneal/problem';
import { geometric } from '../anneal/schedules';
import { clamp } from '../numeric';
import { Random } from '../random';
import { chipSizes } from './list/chip-sizes';
import { ListProblem } from './list/list-problem';
import { Objective, type CostWeights } from './objective';
import type { TemporalProblem } from './problem';
import type { PlacedTask, TaskGraph, TemporalRules } from './tasks';
import { TTree } from './tree/t-tree';
import { TreeProblem } from './tree/tree-problem';
import { Workload } from './workload';

export interface PlannerSettings {
  seed: number;
  budget?: Budget;
  strategy: Strategy;
  weights: CostWeights;
  /** δ: the weight of the volume outside the device. */
  excessWeight: number;
  /** Keeps Kiln's strategy on the T-tree. */
  treeOnly: boolean;
}

type Stages = Generator<Stage<TemporalProblem>, void>;

const PROBE_MOVES = 200;
/** How well a chip size suits the tasks matters more than their order, so most of the budget compares sizes. */
const RACE_UNTIL = 0.85;
const SIZES_RACED = { timesCountSquared: 2e6, least: 8, most: 2048 };
/** First and last, in units of one average task's volume. */
const TEMPERATURES = { race: [0.4, 0.4], list: [0.5, 0.05], tree: [1.2, 0.1] };

/** One annealing chain on one task graph. */
export class TemporalPlanner {
  readonly workload: Workload;
  readonly objective: Objective;
  readonly annealer: Annealer<TemporalProblem>;
  private readonly random: Random;

  constructor(
    graph: TaskGraph,
    rules: TemporalRules,
    private readonly settings: PlannerSettings,
    nowMs: () => number,
  ) {
    const began = nowMs();
    this.workload = new Workload(graph, rules);
    this.objective = new Objective(this.workload, settings.weights);
    this.random = new Random(settings.seed);
    const onTree = settings.treeOnly || settings.strategy.method === 'paper' || graph.tasks.length < 2;
    const budget = settings.budget ?? {
      moves: Math.ceil(Math.min(30_000 * graph.tasks.length, (onTree ? 2e7 : 4e6) / graph.tasks.length)),
    };
    this.annealer = new Annealer(
      onTree ? this.treeStages() : this.listStages(),
      budget,
      this.random,
      nowMs,
      began,
    );
  }

  bestSchedule(): PlacedTask[] {
    return this.objective.best.toPlaced(this.workload.graph.tasks);
  }

  /** The tree behind `bestSchedule`, if the search works on trees. */
  bestTree(): TTree | undefined {
    const { problem } = this.annealer.stage;
    return problem instanceof TreeProblem ? new TTree(problem.bestTree) : undefined;
  }

  private *treeStages(): Stages {
    const { workload, objective, settings, random } = this;
    const problem = new TreeProblem(
      workload,
      objective,
      settings.excessWeight,
      TTree.chain(workload.order),
      workload.serialBoxes(),
    );
    const uphill = meanUphill(problem, random, problem.solved ? 0 : PROBE_MOVES, false);
    const schedule = settings.strategy.schedule({
      meanUphill: () => uphill,
      range: this.inCost(TEMPERATURES.tree),
    });
    yield { name: 'anneal', problem, schedule, until: 1 };
  }

  private *listStages(): Stages {
    const { workload, objective, settings, random } = this;
    const { device } = workload.rules;
    const wanted = clamp(
      SIZES_RACED.timesCountSquared / workload.count ** 2,
      SIZES_RACED.least,
      SIZES_RACED.most,
    );
    const sizes =
      device && settings.weights.minimise === 'time' ? [device] : chipSizes(workload, wanted, random);
    const winner = yield* halve(
      sizes,
      (size) => new ListProblem(workload, objective, size),
      (problem, until) => ({
        name: 'try sizes',
        problem,
        schedule: geometric(...this.inCost(TEMPERATURES.race), 1),
        until,
      }),
      [0, RACE_UNTIL],
    );
    yield {
      name: 'schedule',
      problem: winner,
      schedule: geometric(...this.inCost(TEMPERATURES.list), 100),
      until: 1,
    };
  }

  private inCost([first, last]: number[]): [number, number] {
    return [first / this.workload.count, last / this.workload.count];
  }
}
