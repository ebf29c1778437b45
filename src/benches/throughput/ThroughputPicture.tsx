import { Pause, Play, Share2, StepForward } from 'lucide-react';
import { useMemo } from 'react';
import type { PictureProps } from '../../app/bench';
import { usePicking, useWorkspace, useWorkspaceState } from '../../app/workspace/context';
import { drawMove } from '../../drawing/floorplan/move';
import { drawPlan } from '../../drawing/floorplan/plan';
import type { Mark } from '../../drawing/marks';
import { drawTokens, LOOKS, withChannels } from '../../drawing/throughput/channels';
import { routeChannels, type Route } from '../../drawing/throughput/routes';
import {
  shownChannels,
  showsAllChannels,
  type ThroughputModel,
  type ThroughputTypes,
} from '../../jobs/throughput/spec';
import { DrawingView } from '../../views/drawing/DrawingView';
import { IconButton } from '../../views/IconButton';
import { ColourKey } from '../../views/viewer/ColourKey';
import { CycleCharts } from './CycleCharts';
import { usePipelining, type Pipelining } from './use-pipelining';
import { LAST_CLOCK, useTokens } from './use-tokens';

export function ThroughputPicture(props: PictureProps<ThroughputTypes>) {
  const pipelining = usePipelining(props);
  if (!pipelining) return null;
  const { model, compact, frame } = props;
  if (!compact)
    return (
      <PlanAndCharts model={model} pipelining={pipelining} moved={drawMove(frame?.move, pipelining.plan)} />
    );
  return (
    <div className="pane">
      <Plan model={model} pipelining={pipelining} cycle={pipelining.critical} all={false} compact />
    </div>
  );
}

interface Props {
  model: ThroughputModel;
  pipelining: Pipelining;
}

function PlanAndCharts({ model, pipelining, moved }: Props & { moved: Mark[] }) {
  const workspace = useWorkspace();
  const all = useWorkspaceState(({ work }) => showsAllChannels(model.system, work.view));
  // The charts give the throughput away, so a lesson that asks for it hides them.
  const charts = useWorkspaceState(({ work }) => work.view.charts !== false);
  const tokens = useTokens(pipelining);
  const chosen = useWorkspaceState(({ work }) => Number(work.view.cycle));
  const cycle = chosen in pipelining.cycles ? chosen : pipelining.critical;
  const stressed = cycle === pipelining.critical ? LOOKS.critical : LOOKS.chosen;
  const hasPads = model.design.pads.length > 0;
  const key = useMemo(
    () => [
      stressed,
      LOOKS.channel,
      LOOKS.element,
      LOOKS.token,
      LOOKS.bubble,
      ...(hasPads ? [LOOKS.pad] : []),
    ],
    [stressed, hasPads],
  );
  const { clock, phase, playing, simulation } = tokens;
  const overlay = (routes: Route[]) => [
    ...moved,
    ...(playing || clock + phase > 0 ? drawTokens(routes, simulation, phase) : []),
  ];

  return (
    <>
      <div className="pane">
        <div className="toolbar">
          <IconButton
            label={playing ? 'Hold tokens' : 'Send tokens'}
            Icon={playing ? Pause : Play}
            worded
            onClick={() => {
              if (clock >= LAST_CLOCK) tokens.setTime(0);
              tokens.setPlaying(!playing);
            }}
          />
          <IconButton
            label="One clock on"
            Icon={StepForward}
            disabled={clock >= LAST_CLOCK}
            onClick={() => {
              tokens.setPlaying(false);
              tokens.setTime(clock + 1);
            }}
          />
          <span className="help throughput-clock">Clock {clock}</span>
          <input
            type="range"
            aria-label="Clock"
            max={LAST_CLOCK}
            value={clock}
            onChange={({ target }) => tokens.setTime(target.valueAsNumber)}
          />
          <IconButton
            label="Show channels that are on no cycle"
            Icon={Share2}
            aria-pressed={all}
            onClick={() => workspace.setView({ allChannels: !all })}
          />
        </div>
        <Plan {...{ model, pipelining, cycle, all, overlay }} />
        <ColourKey marks={key} />
      </div>
      {charts && (
        <CycleCharts
          {...{ model, pipelining, tokens, cycle }}
          onChoose={(other) => workspace.setView({ cycle: other })}
        />
      )}
    </>
  );
}

interface PlanProps extends Props {
  /** The one that stands out. */
  cycle: number;
  all: boolean;
  compact?: boolean;
  overlay?: (routes: Route[]) => Mark[];
}

function Plan({
  model,
  pipelining: { plan, channels, cycles, critical },
  cycle,
  all,
  compact,
  overlay,
}: PlanProps) {
  const picking = usePicking();
  const { design, rules, system } = model;
  const always = useMemo(() => shownChannels(system, all), [system, all]);
  const ofSelection = channels.flatMap(({ from, to }, channel) =>
    picking.selected.some((block) => block === from || block === to) ? [channel] : [],
  );
  const routes = routeChannels(
    plan,
    channels,
    [...new Set([...always, ...ofSelection])],
    cycles[cycle] ?? [],
  );
  const { bounds, marks } = withChannels(
    drawPlan(design, rules, plan),
    routes,
    cycles[cycle] ?? [],
    cycle === critical ? 'critical' : 'chosen',
  );
  return (
    <DrawingView
      label={`Floorplan of ${plan.length} blocks, with their channels`}
      drawing={{
        bounds,
        marks: [...marks, ...(overlay?.(routes) ?? [])],
      }}
      picking={picking}
      compact={compact}
      margin={compact ? 8 : 12}
    />
  );
}
