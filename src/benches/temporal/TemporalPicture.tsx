import { MoveUpRight, Pause, Play } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { PictureProps } from '../../app/bench';
import { useWorkspace, useWorkspaceState } from '../../app/workspace/context';
import { NOW } from '../../drawing/temporal/gantt';
import { extentOf, taskFills, taskKey } from '../../drawing/temporal/tasks';
import type { PlacedTask } from '../../engine/temporal/tasks';
import { formatNumber } from '../../formats/numbers';
import type { TemporalTypes } from '../../jobs/temporal/spec';
import { IconButton } from '../../views/IconButton';
import { usePlaying } from '../../views/use-playing';
import { ColourKey } from '../../views/viewer/ColourKey';
import { TaskView, VIEWS, type ViewName } from './TaskView';
import { useSchedule } from './use-schedule';
import './temporal.css';

type Props = PictureProps<TemporalTypes>;

const PLAY_SECONDS = 8;

export function TemporalPicture(props: Props) {
  const tasks = useSchedule(props);
  return tasks ? <Views {...props} tasks={tasks} /> : null;
}

function Views({ model, frame, result, compact, tasks }: Props & { tasks: PlacedTask[] }) {
  const workspace = useWorkspace();
  const view = useWorkspaceState((state) => state.work.view);
  const fills = useMemo(() => taskFills(model.graph), [model]);
  const [share, setShare] = useState(1);
  const [playing, setPlaying] = usePlaying((seconds) => {
    setShare(Math.min(1, share + seconds / PLAY_SECONDS));
    return share < 1;
  });
  const instant = share * extentOf(tasks).time;
  const arrows = Boolean(view.arrows);
  const [flat, setFlat] = useState(typeof WebGL2RenderingContext === 'undefined');
  const key = useMemo(() => [...taskKey(model.graph), NOW], [model]);
  const shown = (name: ViewName) => (
    <TaskView
      {...{ name, model, frame, result, tasks, fills, instant, arrows, compact }}
      onPlane={setShare}
      onUnavailable={() => setFlat(true)}
    />
  );
  const offered = (Object.keys(VIEWS) as ViewName[]).filter((name) => !flat || name !== 'scene');
  /** The view that is asked for, or else the first that the screen does not have yet. */
  const choose = (wanted: unknown, ...taken: ViewName[]) =>
    offered.find((name) => name === wanted && !taken.includes(name)) ??
    (offered.find((name) => name !== 'chip' && !taken.includes(name)) as ViewName);
  if (compact) return shown(choose('scene'));

  const main = choose(view.main);
  const second = choose(view.second ?? 'gantt', main);
  const chooser = (slot: string, label: string, value: ViewName, other: ViewName) => (
    <select
      className="quiet"
      aria-label={label}
      value={value}
      onChange={({ target }) =>
        workspace.setView(target.value === other ? { main: second, second: main } : { [slot]: target.value })
      }
    >
      {offered.map((name) => (
        <option key={name} value={name}>
          {VIEWS[name]}
        </option>
      ))}
    </select>
  );

  return (
    <>
      <div className="pane temporal-main">
        <div className="toolbar">
          {chooser('main', 'Main view', main, second)}
          <IconButton
            label={playing ? 'Pause the time plane' : 'Play through time'}
            Icon={playing ? Pause : Play}
            onClick={() => {
              if (share >= 1) setShare(0);
              setPlaying(!playing);
            }}
          />
          <input
            type="range"
            aria-label="Time plane"
            aria-valuetext={formatNumber(instant)}
            max={1}
            step={0.001}
            value={share}
            onChange={({ target }) => setShare(target.valueAsNumber)}
          />
          {[main, second].includes('scene') && (
            <button
              type="button"
              title="Draw an arrow to each task from all that it waits for"
              aria-label="Arrows for all precedences"
              aria-pressed={arrows}
              onClick={() => workspace.setView({ arrows: !arrows })}
            >
              <MoveUpRight size={14} aria-hidden />
              Arrows
            </button>
          )}
        </div>
        {flat && (view.main ?? 'scene') === 'scene' && (
          <p className="callout warning">
            The 3D view needs WebGL, which this browser does not offer. Every other view works.
          </p>
        )}
        {shown(main)}
        <ColourKey marks={key} />
      </div>
      <div className="pane aside split temporal-aside">
        <section>
          <h2>The chip at time {formatNumber(Number(instant.toPrecision(3)))}</h2>
          {shown('chip')}
        </section>
        <section>
          {chooser('second', 'Second view', second, main)}
          {shown(second)}
        </section>
      </div>
    </>
  );
}
