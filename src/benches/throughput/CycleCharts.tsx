import { useMemo, useState } from 'react';
import { usePicking } from '../../app/workspace/context';
import { BAR_LOOKS, drawCycleBars } from '../../drawing/throughput/cycle-bars';
import { drawFirings } from '../../drawing/throughput/firing-chart';
import { formatNumber } from '../../formats/numbers';
import type { ThroughputModel } from '../../jobs/throughput/spec';
import { FittedDrawing } from '../../views/drawing/FittedDrawing';
import { ColourKey } from '../../views/viewer/ColourKey';
import type { Pipelining } from './use-pipelining';
import type { Tokens } from './use-tokens';

interface Props {
  model: ThroughputModel;
  pipelining: Pipelining;
  tokens: Tokens;
  /** The cycle on show. */
  cycle: number;
  onChoose: (cycle: number | undefined) => void;
}

export function CycleCharts(props: Props) {
  return (
    <div className="pane aside split throughput-charts">
      <Means {...props} />
      <Firings {...props} />
    </div>
  );
}

function Means({ model: { pool, target }, pipelining, cycle, onChoose }: Props) {
  const [hovered, onHover] = useState<number>();
  const { plan, channels, cycles, means, critical, setSize } = pipelining;
  const picking = { selected: cycle === critical ? [] : [cycle], hovered, onHover, onPick: onChoose };
  const nameOf = (each: number) =>
    cycles[each].map((channel) => plan[channels[channel].from].name).join(' → ');
  const shown = hovered !== undefined && hovered in cycles ? hovered : Math.max(0, cycle);
  const bars = { means, nameOf, critical, shown, setSize, allowed: target && 1 / target };
  const hasSet = setSize > 1;
  const key = useMemo(
    () => [BAR_LOOKS.critical, ...(hasSet ? [BAR_LOOKS.inSet] : []), ...(target ? [BAR_LOOKS.target] : [])],
    [hasSet, target],
  );
  return (
    <section>
      <h2>{pool.complete ? 'Cycle means' : 'Means of a pool of cycles'}, in clocks per token</h2>
      {means.length > 0 ? (
        <FittedDrawing
          label="Cycle means"
          draw={(room) => drawCycleBars(bars, room)}
          picking={picking}
          margin={8}
          compact
        />
      ) : (
        <p className="help">There is no cycle, so every bubble drains away and the throughput is 1.</p>
      )}
      {means.length > 0 && <ColourKey marks={key} />}
    </section>
  );
}

function Firings({ pipelining: { plan, channels, cycles, throughput }, tokens, cycle }: Props) {
  const picking = usePicking();
  const { clock, first, page, since, rate } = tokens;
  const blocks = cycles[cycle]?.map((channel) => channels[channel].from) ?? [...plan.keys()];
  const rows = blocks.map((block) => ({
    block,
    name: plan[block].name,
    fired: page.map((fired) => fired[block] === 1),
  }));
  return (
    <section>
      <h2>Tokens ● and bubbles ○ sent, clock by clock</h2>
      <FittedDrawing
        label="Tokens and bubbles by clock"
        draw={(room) => drawFirings({ first, now: clock, rows }, room)}
        picking={picking}
        compact
      />
      <p className="help">
        {clock > 0
          ? `From clock ${since} to ${clock} the slowest block sent ${formatNumber(rate)} tokens per clock.`
          : 'Send tokens to measure the throughput.'}{' '}
        The cycle means give {formatNumber(throughput)}.
      </p>
    </section>
  );
}
