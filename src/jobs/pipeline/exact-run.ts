import type { Highs } from 'highs';
import type { Run } from '../job';
import type { Comparison } from './comparison';
import type { PipelineTypes } from './spec';

/** A solve cannot be interrupted or resumed. The first two are short, so that frames and a stop get through. */
const SHORT_SLICES = [0.1, 0.6];

export interface Solver {
  highs: Highs;
  seconds: number;
}

let loading: Promise<Highs> | undefined;

export function loadHighs(): Promise<Highs> {
  loading ??= import('highs')
    .then(({ default: load }) => load())
    .catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
  return loading;
}

/** Pipelines one graph. Without a solver it is done from the start. A move is one solve. */
export function exactRun(comparison: Comparison, solver: Solver | undefined): Run<PipelineTypes> {
  const { exact, graph } = comparison;
  const done = !solver || solver.seconds === 0 || exact.ended;
  const status = { progress: Number(done), moves: 0, seconds: 0, phase: solver ? 'MILP' : 'scan', done };

  function advance(): undefined {
    if (!solver || status.done) return;
    const left = solver.seconds - status.seconds;
    const slice = Math.min(left, SHORT_SLICES.at(status.moves++) ?? left);
    const began = performance.now();
    exact.search(solver.highs, slice);
    status.seconds += (performance.now() - began) / 1000;
    status.done = exact.ended || slice === left || status.seconds >= solver.seconds;
    status.progress = status.done ? 1 : status.seconds / solver.seconds;
  }

  return {
    status,
    advance,
    step: advance,
    observe: () => ({
      metrics: {},
      picture: {
        delays: graph.edges.map(({ delay }) => delay),
        methods: comparison.answers(solver !== undefined),
      },
    }),
    outcome() {
      const result = { ...comparison.result(), seconds: status.seconds };
      return { score: result.cost, result };
    },
  };
}
