import { useEffect, useState } from 'react';
import type { OptionValues } from '../../jobs/options';
import { attempt } from '../notices';
import { useWorkspace, useWorkspaceState } from './context';
import { Crew } from './crew';
import { Timeline } from './timeline';
import { withChanges, type Lane } from './trial';

export interface SweepPoint<Result> {
  changes: OptionValues;
  result: Result;
}

/**
 * Runs the present input once for each set of changes, across the pool and out of sight. Results come in as they
 * are found. `variants` must keep its identity, and each must give a runnable input.
 */
export function useSweep<Result>(variants: OptionValues[]): SweepPoint<Result>[] {
  const workspace = useWorkspace();
  const setup = useWorkspaceState((state) => state.trial?.setup);
  const [found, setFound] = useState({ variants, setup, points: [] as SweepPoint<Result>[] });

  useEffect(() => {
    if (!setup) return undefined;
    const lanes = variants.map((changes): Lane => ({
      label: '',
      model: undefined,
      options: withChanges(setup.options, { ...changes, workers: undefined }, workspace.fields),
      timeline: new Timeline(0),
    }));
    let reported = 0;
    const report = () => {
      const points = lanes.flatMap(({ outcome }, at) =>
        outcome ? [{ changes: variants[at], result: outcome.result as Result }] : [],
      );
      if (points.length <= reported) return;
      reported = points.length;
      setFound({ variants, setup, points });
    };
    const crew = new Crew(workspace.pool, { lanes, setup: { ...setup, mode: 'seeds' } }, Infinity, report);
    attempt(crew.run(), 'The sweep failed.');
    return () => {
      reported = Infinity;
      crew.stop();
    };
  }, [workspace, setup, variants]);

  return found.variants === variants && found.setup === setup ? found.points : [];
}
