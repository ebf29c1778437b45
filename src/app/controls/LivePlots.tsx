import type { ReactNode } from 'react';
import { seriesColour } from '../../drawing/palette';
import { formatPercent } from '../../formats/numbers';
import { shortNumber } from '../../views/plot/axis';
import { Plot, type Series } from '../../views/plot/Plot';
import { hasValues } from '../../views/plot/series';
import { Segmented } from '../../views/Segmented';
import { useMoment, useWorkspace, useWorkspaceState } from '../workspace/context';
import { focusedLane, type State } from '../workspace/state';
import { extentOf } from '../workspace/trial';
import { gaugeReading, phaseBands } from './gauges';

/** Besides the lane in focus, this many chains or seeds are drawn faintly. */
const FAINT_LANES = 7;

/** A plan that is only checked, or only packed from its code, has nothing to plot. */
function isUnsearched({ work, trial }: State): boolean {
  return work.checking ?? trial?.lanes.every(({ options }) => options.moves === 0) ?? false;
}

/** One plot per gauge, shared by all lanes. */
export function LivePlots({ children }: { children?: ReactNode }) {
  const workspace = useWorkspace();
  const { trial, axis, cursor, focus, unsearched, idle } = useWorkspaceState((state) => ({
    trial: state.trial,
    axis: state.axis,
    cursor: state.cursor,
    focus: focusedLane(state),
    idle: state.status === 'idle',
    unsearched: isUnsearched(state),
  }));
  const frame = useMoment()?.frame;
  const wanted = useWorkspaceState(({ work }) => work.view.plots?.toString().split(/\s*,\s*/));
  const gauges = (trial ? workspace.bench.gauges(trial.lanes[0].model) : []).filter(
    ({ label }) => wanted?.includes(label) !== false,
  );
  if (!trial || unsearched || gauges.length === 0) return null;
  if (trial.lanes.every(({ timeline, outcome }) => outcome && timeline.frames.length === 0)) {
    return <p className="help padded">Only the result is saved. Run again to see the plots and to scrub.</p>;
  }

  const first = workspace.bench.gauges(trial.lanes[0].model)[0].metric;
  const racing = trial.setup.mode === 'race';
  const lanes = trial.lanes.map(({ timeline }, index) => ({ frames: timeline.frames, index }));
  const drawn = [...lanes.filter(({ index }) => index !== focus).slice(0, FAINT_LANES), lanes[focus]];
  const bands = [focus, ...(racing ? lanes.keys() : [])].map((lane) => phaseBands(lanes[lane].frames, axis));
  const seriesOf = (metric: string) =>
    drawn.map(({ frames, index }): Series => ({
      x: frames.map((one) => one[axis]),
      y: frames.map((one) => one.metrics[metric]),
      colour: racing ? seriesColour(index) : 'series0',
      style: racing || index === focus ? 'line' : 'faint',
    }));
  const x = {
    domain: [0, extentOf(trial, axis) || 1] as [number, number],
    format: (value: number) => shortNumber(value) + (axis === 'seconds' ? ' s' : ''),
    formatValue: (value: number) =>
      axis === 'seconds' ? `${value.toFixed(2)} s` : `move ${shortNumber(value)}`,
  };

  // While a run lasts, a plot keeps its place for the data to come.
  const plotted = gauges
    .map((gauge) => ({ gauge, series: seriesOf(gauge.metric) }))
    .filter(
      ({ gauge, series }) =>
        !(idle || gauge.staged) || series.some((one) => hasValues(one, { log: gauge.scale === 'log' })),
    );
  if (plotted.length === 0) return null;

  return (
    <div className="plots">
      {children}
      {plotted.map(({ gauge, series }) => (
        <Plot
          key={gauge.metric}
          title={gauge.label}
          reading={
            frame && (cursor !== undefined || (gauge.lacking && Number.isNaN(frame.metrics[gauge.metric])))
              ? gaugeReading(gauge, frame)
              : undefined
          }
          series={series}
          x={x}
          y={{
            log: gauge.scale === 'log',
            ignoresPeaks: gauge.scale !== 'log',
            format:
              gauge.scale === 'percent' ? (value) => formatPercent(value, 1).replace('.0', '') : undefined,
          }}
          bands={gauge.metric === first ? bands.find((found) => found.length > 0) : undefined}
          cursor={cursor}
          onScrub={(position) => workspace.scrubTo(position)}
        />
      ))}
    </div>
  );
}

export function AxisChoice() {
  const workspace = useWorkspace();
  const { axis, unsearched } = useWorkspaceState((state) => ({
    axis: state.axis,
    unsearched: isUnsearched(state),
  }));
  if (!workspace.anneals || unsearched) return null;
  return (
    <Segmented
      label="Plot against"
      value={axis}
      choices={{ moves: 'Moves', seconds: 'Time' }}
      onChange={(chosen) => workspace.set({ axis: chosen, cursor: undefined })}
    />
  );
}
