import { useMemo } from 'react';
import { useWorkspaceState } from '../../app/workspace/context';
import { useSweep } from '../../app/workspace/use-sweep';
import { seriesColour } from '../../drawing/palette';
import { METHOD_NAMES, METHODS, OVERHEAD_PS } from '../../jobs/pipeline/options';
import type { PipelineResult } from '../../jobs/pipeline/result';
import { Plot } from '../../views/plot/Plot';
import { distinctLines } from './distinct-lines';

const GHZ = [2, 3, 4, 5, 6, 7];
const EFFORT = { method: 'milp', timeLimit: 1, moves: 60_000 };
/** These two mostly lie on the MILP's line, and must show on it. */
const STYLES: Partial<Record<string, 'dots' | 'dashed'>> = { heuristic: 'dots', ideal: 'dashed' };

/** BIPS against frequency for each method. When floorplanning, each frequency gets a plan of its own. */
export function FrequencySweep() {
  const overhead = Number(useWorkspaceState((state) => state.trial?.setup.options.overhead) ?? OVERHEAD_PS);
  const variants = useMemo(
    () => GHZ.filter((ghz) => 1000 / ghz > 1.1 * overhead).map((ghz) => ({ ...EFFORT, ghz })),
    [overhead],
  );
  const results = useSweep<PipelineResult>(variants).map(({ result }) => result);
  const lines = distinctLines(
    METHOD_NAMES.map((method) => ({
      method,
      y: results.map(({ methods }) => methods.find((answer) => answer.method === method)?.bips ?? NaN),
    })),
  );
  const title = 'BIPS, billions of instructions a second';
  return (
    <Plot
      title={results.length < variants.length ? `BIPS (${results.length} of ${variants.length})` : title}
      x={{ label: 'Frequency, GHz', domain: [2, 7] }}
      y={{}}
      series={lines.map(({ methods, y }) => ({
        x: results.map(({ ghz = NaN }) => ghz),
        y,
        colour: seriesColour(METHOD_NAMES.indexOf(methods[0])),
        label: methods.map((method) => METHODS[method]).join(' = '),
        style: STYLES[methods[0]] ?? 'line-dots',
      }))}
    />
  );
}
