/** The SAT solver, CaDiCaL. A literal is a variable's number, negative for its complement. */
import type { Truth } from './findings';

export interface Solver {
  add(clause: number[]): void;
  /** What is learnt stays, so a call that ran out of conflicts can be resumed. */
  solve(assumptions: number[], conflicts: number): Truth;
  /** In the model just found. */
  holds(literal: number): boolean;
  /** Whether the refutation just found used this assumption. */
  failed(literal: number): boolean;
  dispose(): void;
}

export type Solvers = () => Solver;

const TRUTH = { satisfiable: 'true', unsatisfiable: 'false', unknown: 'unknown' } as const;

let loading: Promise<Solvers> | undefined;

export function loadSolvers(): Promise<Solvers> {
  loading ??= load().catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return loading;
}

async function load(): Promise<Solvers> {
  const { Cadical, createModule } = await import('cadical-wasm');
  const module = await createModule();
  return () => {
    // Factoring adds variables of the solver's own, and the search for lucky patterns is repeated on every call.
    const cadical = new Cadical(module, { quiet: true, factor: false, lucky: false });
    return {
      add: (clause) => cadical.addClause(clause),
      solve: (assumptions, conflicts) => TRUTH[cadical.solve({ assumptions, conflicts })],
      holds: (literal) => cadical.value(Math.abs(literal)) === literal > 0,
      failed: (literal) => cadical.failed(literal),
      dispose: () => cadical.dispose(),
    };
  };
}
