import { Pause, Play, Share2, StepForward } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { PictureProps } from '../../app/bench';
import { usePicking, useWorkspace, useWorkspaceState } from '../../app/workspace/context';
import { drawMove } from '../../drawing/floorplan/move';
import { blockFills, drawPlan } from '../../drawing/floorplan/plan';
import type { Mark } from '../../drawing/marks';
import { drawChannels, drawTokens, routeChannels, type Route } from '../../drawing/throughput/channels';
import {
  shownChannels,
  showsAllChannels,
  type ThroughputModel,
  type ThroughputTypes,
} from '../../jobs/throughput/spec';
import { DrawingView } from '../../views/drawing/DrawingView';
import { IconButton } from '../../views/IconButton';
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
  const tokens = useTokens(pipelining);
  const [chosen, choose] = useState<number>();
  const cycle = chosen !== undefined && chosen < pipelining.cycles.length ? chosen : pipelining.critical;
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
      </div>
      <CycleCharts {...{ model, pipelining, tokens, cycle }} onChoose={choose} />
    </>
  );
}

interface PlanProps extends Props {
  /** The one drawn in red. */
  cycle: number;
  all: boolean;
  compact?: boolean;
  overlay?: (routes: Route[]) => Mark[];
}

function Plan({ model, pipelining: { plan, channels, cycles }, cycle, all, compact, overlay }: PlanProps) {
  const picking = usePicking();
  const { design, rules, system } = model;
  const fills = useMemo(() => blockFills(design), [design]);
  const always = useMemo(() => shownChannels(system, all), [system, all]);
  const ofSelection = channels.flatMap(({ from, to }, channel) =>
    picking.selected.some((block) => block === from || block === to) ? [channel] : [],
  );
  const routes = routeChannels(plan, channels, [...new Set([...always, ...ofSelection])]);
  const { bounds, marks } = drawPlan(design, rules, plan, { fills });
  return (
    <DrawingView
      label={`Floorplan of ${plan.length} blocks, with their channels`}
      drawing={{
        bounds,
        marks: [...marks, ...drawChannels(routes, cycles[cycle] ?? []), ...(overlay?.(routes) ?? [])],
      }}
      picking={picking}
      compact={compact}
      margin={compact ? 8 : 12}
    />
  );
}
