/**
 * What the formal engine finds. `timing` is the result of `timeNetlist`, and `solvers` that of `loadSolvers`.
 *
 *   solver.ts        loadSolvers(): Promise<Solvers>
 *   classify.ts      classifyPaths(timing, paths: TimedPath[], solvers, limits?): Search<PathVerdict[]>
 *   true-delay.ts    searchTrueDelay(timing, solvers, limits?): Search<TrueDelay>
 *   witness.ts       searchWitness(timing, solvers, limits?, trueDelay?: TrueDelay): Search<WitnessFindings>
 *   baseline.ts      simulateRandomly(netlist, patterns: number, seed: number): Search<Baseline>
 *   simulate.ts      simulatePair(netlist, pair: PatternPair): Simulation
 *   ../checker.ts    checkWitness(netlist, witness: Witness): { delay: number; faults: string[] }
 */
import type { Edge } from '../cells';
import type { Hop, PatternPair } from '../netlist';

/** Each step takes a few milliseconds. `findings` holds the best so far between any two. */
export interface Search<Findings> {
  findings: Findings;
  steps: Generator<void, void>;
}

export function finish<Findings>({ findings, steps }: Search<Findings>): Findings {
  while (!steps.next().done);
  return findings;
}

/** Counts, not seconds, so that a run can be repeated. */
export interface Limits {
  seed: number;
  /** For one question to the SAT solver. */
  conflicts: number;
  /** Whether a path's decision tree is left at its first pattern pair. */
  solutions: 'first' | 'all';
  /** Pattern pairs over all paths, under `all`. */
  solutionBudget: number;
  /** Scales the local search that improves the solver's patterns. With 0 there is none. */
  effort: number;
}

export const DEFAULT_LIMITS: Limits = {
  seed: 1,
  conflicts: 30_000,
  solutions: 'first',
  solutionBudget: 2000,
  effort: 1,
};

export interface SideInput {
  gate: number;
  pin: number;
  net: number;
  /** What lets the path through. Absent where several settings of the gate's side inputs would. */
  value?: boolean;
}

export type Truth = 'true' | 'false' | 'unknown';

export interface PathVerdict {
  /** Whether one pattern holds every side input at a value that lets the path through. */
  sensitisable: Truth;
  /** In floating mode a side input may also block, if it settles no earlier than the path. This decides "false path". */
  floating: Truth;
  /** Where not sensitisable: these cannot all hold with the path's first edge, and without any one the rest can. */
  conflict: SideInput[];
}

export interface TrueDelay {
  /** The true delay lies between the two. Both are 0 where no path is timed. */
  lower: number;
  upper: number;
  /** The bounds have met. */
  exact: boolean;
  /** The values of the starts under which an end settles at `lower`, with that end and the path to it. */
  pattern?: Uint8Array;
  end?: number;
  hops: Hop[];
  satCalls: number;
  /** Exceptions that join several of from, through and to. Their paths still count, so the figure errs high. */
  ignoredExceptions: number;
}

export interface Transition {
  /** Of the crossing of half the supply. */
  time: number;
  slew: number;
  edge: Edge;
}

export interface Witness extends PatternPair {
  /** The time of the last transition at any end, or 0 if none moves. */
  delay: number;
  /** Indices into `starts` and `ends`, or -1 if no end moves. */
  start: number;
  end: number;
  /** The transitions that led to the last one. */
  hops: Hop[];
  /** The values of the ends. */
  endsBefore: Uint8Array;
  endsAfter: Uint8Array;
}

export interface Simulation extends Witness {
  /** By net, before anything switches. */
  initial: Uint8Array;
  transitionsOf(net: number): Transition[];
}

/** One turn of the loop. */
export interface Round {
  /** Where the path came from: the static list, floating mode, the round before's simulation, or local search. */
  source: 'static' | 'floating' | 'simulation' | 'search';
  start: number;
  end: number;
  /** The path's arrival as its source gave it. */
  arrival: number;
  outcome: 'not sensitisable' | 'undecided' | 'path changed' | 'stable' | 'improved';
  /** Side inputs that switch together with the path. */
  together: number;
  /** Pattern pairs simulated, and the longest delay among them. */
  solutions: number;
  delay?: number;
  /** The longest delay of all rounds so far. */
  best: number;
}

export interface WitnessFindings {
  witness?: Witness;
  /** The rounds that raised the delay, and the first hundred of the others. */
  rounds: Round[];
  pathsTried: number;
  pathsNotSensitisable: number;
  satCalls: number;
  simulations: number;
  /** From 0 to 1. */
  progress: number;
}

export interface Baseline {
  patterns: number;
  delay: number;
  best?: PatternPair;
  /** Each rise of the longest delay. */
  history: { patterns: number; delay: number }[];
}
