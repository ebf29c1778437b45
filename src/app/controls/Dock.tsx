import { Pause, Play, Square, StepForward } from 'lucide-react';
import { formatNumber } from '../../formats/numbers';
import { IconButton } from '../../views/IconButton';
import { shortNumber } from '../../views/plot/axis';
import { isByHand } from '../check/hand-trial';
import { useInLesson } from '../navigation';
import { useMoment, useWorkspace, useWorkspaceState } from '../workspace/context';
import { extentOf, formatProgress, progressOf, stoppedAt } from '../workspace/trial';
import { AxisChoice, LivePlots } from './LivePlots';

const SPEEDS = [1, 3, 10, 100, 1e3, 1e4, 3e4, 1e5, 3e5, 1e6, Infinity];
const SCRUB_STEPS = 1000;

/** Run control, the timeline and the live plots. */
export function Dock({ plots }: { plots: boolean }) {
  const {
    runner,
    anneals,
    bench: { Knobs },
  } = useWorkspace();
  const { status, trial, model, checking, hidden } = useWorkspaceState(({ status, trial, model, work }) => ({
    status,
    trial,
    model,
    checking: work.checking ?? isByHand(trial),
    hidden: work.hide.includes('run'),
  }));
  // Lessons speak of it by name.
  const inLesson = useInLesson();
  const main = { idle: 'Run', running: 'Pause', paused: 'Resume' }[status];
  return (
    <section className="dock" aria-label="Run control" data-trial={trial?.number}>
      {!hidden && (
        <div className="transport">
          <IconButton
            label={main}
            Icon={status === 'running' ? Pause : Play}
            worded
            className="primary"
            onClick={() => runner.toggle()}
          />
          <IconButton label="Step" Icon={StepForward} worded={inLesson} onClick={() => runner.step()} />
          <IconButton label="Stop" Icon={Square} disabled={status === 'idle'} onClick={() => runner.stop()} />
          {anneals && !checking && <Speed />}
          {checking ? <span className="help">Shown as it is. Run starts a search.</span> : <Scrubber />}
          {plots && <AxisChoice />}
        </div>
      )}
      {Knobs && model !== undefined && <Knobs model={model} />}
      {plots && <LivePlots />}
    </section>
  );
}

function Speed() {
  const { runner } = useWorkspace();
  const speed = useWorkspaceState((state) => state.work.speed);
  const text = speed === Infinity ? 'flat out' : `${shortNumber(speed)}/s`;
  return (
    <label className="slider speed" title="Moves a second">
      <span>Speed</span>
      <span>{text}</span>
      <input
        type="range"
        aria-label="Speed"
        aria-valuetext={text}
        max={SPEEDS.length - 1}
        value={SPEEDS.findIndex((choice) => choice >= speed)}
        onChange={({ target }) => runner.setSpeed(SPEEDS[target.valueAsNumber])}
      />
    </label>
  );
}

function Scrubber() {
  const workspace = useWorkspace();
  const { trial, axis, cursor, status } = useWorkspaceState(({ trial, axis, cursor, status }) => ({
    trial,
    axis,
    cursor,
    status,
  }));
  const frame = useMoment()?.frame;
  const scrubs = workspace.bench.createJoiner === undefined;
  const progress = trial ? progressOf(trial) : 0;
  const ending =
    trial && (stoppedAt(trial) === undefined ? 'finished' : `stopped at ${formatProgress(progress)}`);
  const extent = trial ? extentOf(trial, axis) : 0;
  // The slider spans the whole run; the part still to come stands for the present.
  const share = cursor === undefined ? progress : (progress * cursor) / extent;
  const moment =
    frame && (axis === 'moves' ? `move ${formatNumber(frame.moves)}` : `${frame.seconds.toFixed(2)} s`);
  return (
    <div className="slider timeline">
      <span>{scrubs ? 'Timeline' : 'Progress'}</span>
      <span className="moment">
        {cursor !== undefined ? moment : status === 'idle' ? ending : formatProgress(progress)}
      </span>
      <div className="scrubber">
        <progress aria-label="Progress" value={progress || 0} />
        <input
          type="range"
          aria-label="Timeline"
          aria-valuetext={moment ?? 'the result'}
          disabled={extent === 0}
          hidden={!scrubs}
          max={SCRUB_STEPS}
          value={Math.round(SCRUB_STEPS * share) || 0}
          onChange={({ target }) =>
            workspace.scrubTo((extent * target.valueAsNumber) / SCRUB_STEPS / progress)
          }
        />
      </div>
    </div>
  );
}
