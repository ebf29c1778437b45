import { useMemo } from 'react';
import { useWorkspace } from '../../app/workspace/context';
import { useSweep } from '../../app/workspace/use-sweep';
import { geometricMix, indices } from '../../engine/numeric';
import { criticalPath, crowdingBound, volumeBound } from '../../engine/temporal/bounds';
import { totalVolume, type TaskGraph } from '../../engine/temporal/tasks';
import type { TemporalModel, TemporalTypes } from '../../jobs/temporal/spec';
import { Plot } from '../../views/plot/Plot';

const SIZES = 14;
const STAIR_POINTS = 400;
const SECONDS_EACH = 0.5;

/** From the least square that holds every task to one on which the critical path should decide. */
function sidesToTry(graph: TaskGraph): number[] {
  const least = Math.max(...graph.tasks.map(({ w, h }) => Math.max(w, h)));
  const most = Math.max(2 * least, 2 * Math.sqrt(totalVolume(graph.tasks) / criticalPath(graph).length));
  const whole = graph.tasks.every(({ w, h }) => Number.isInteger(w) && Number.isInteger(h));
  const sides = indices(SIZES).map((step) => geometricMix(least, most, step / (SIZES - 1)));
  return [
    ...new Set(
      sides.map((side) => (whole ? Math.round(side) : Math.max(least, Number(side.toPrecision(3))))),
    ),
  ];
}

/** Finishing time against the side of a square device. */
export function TradeOff({ model: { graph } }: { model: TemporalModel }) {
  const workspace = useWorkspace();
  const sides = useMemo(() => sidesToTry(graph), [graph]);
  const variants = useMemo(
    () => sides.map((side) => ({ device: `${side}x${side}`, objective: 'time', seconds: SECONDS_EACH })),
    [sides],
  );
  const points = useSweep<TemporalTypes['result']>(variants).map(({ changes, result }) => ({
    device: changes.device,
    side: result.device?.width ?? 0,
    time: result.time,
  }));
  const critical = criticalPath(graph).length;

  const stairs = useMemo(() => {
    const bound = crowdingBound(graph);
    const x = indices(STAIR_POINTS + 1).map(
      (at) => sides[0] + ((sides[sides.length - 1] - sides[0]) * at) / STAIR_POINTS,
    );
    return { x, y: x.map((side) => bound({ width: side, height: side })) };
  }, [graph, sides]);

  function adopt(device: string | number | boolean | undefined): void {
    workspace.setOptions({ device, objective: undefined });
    workspace.setView({ main: undefined });
    workspace.runner.run();
  }

  return (
    <Plot
      title={
        points.length < sides.length
          ? `Finishing time (${points.length} of ${sides.length})`
          : 'Finishing time'
      }
      x={{ label: 'Side of a square device. Click a dot to use it' }}
      y={{}}
      series={[
        {
          x: points.map(({ side }) => side),
          y: points.map(({ time }) => time),
          colour: 'series0',
          label: 'best found',
          style: 'dots',
        },
        { ...stairs, colour: 'series6', label: 'crowding bound' },
        {
          x: sides,
          y: sides.map((side) => volumeBound(graph, { width: side, height: side })),
          colour: 'series2',
          style: 'dashed',
          label: 'volume bound',
        },
        {
          x: sides,
          y: sides.map(() => critical),
          colour: 'danger',
          style: 'dashed',
          label: 'critical path',
        },
      ]}
    >
      {(x, y) =>
        points.map(({ device, side, time }) => (
          <circle
            key={side}
            className="sample"
            cx={x.position(side)}
            cy={y.position(time)}
            r={4.5}
            onClick={() => adopt(device)}
          >
            <title>{`${device}: ${time}`}</title>
          </circle>
        ))
      }
    </Plot>
  );
}
