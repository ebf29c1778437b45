import type { Moment } from '../../app/bench';
import { usePicking } from '../../app/workspace/context';
import { sum } from '../../engine/numeric';
import { countOf, formatNumber } from '../../formats/numbers';
import { adviceOn, describeCycle, type ThroughputTypes } from '../../jobs/throughput/spec';
import { Figures } from '../../views/Figures';
import { usePipelining } from './use-pipelining';

/** The cycle that limits the plan, and the selected block's channels. */
export function CycleInspector(moment: Moment<ThroughputTypes>) {
  const { selected } = usePicking();
  const pipelining = usePipelining(moment);
  if (!pipelining) return null;
  const { plan, channels, cycles, critical } = pipelining;
  const round = (cycles[critical] ?? []).map((channel) => channels[channel]);
  const clocks = sum(round.map(({ delay }) => delay));
  const advice = moment.result && adviceOn(moment.result);
  const block = selected.findLast((each) => each < plan.length);
  const own = channels.filter(({ from, to }) => from === block || to === block);

  return (
    <section aria-label="Inspector">
      {block === undefined ? (
        <>
          <h2>Critical cycle</h2>
          <p className="throughput-cycle">{describeCycle(round.map(({ from }) => plan[from].name))}</p>
          {round.length > 0 && (
            <p className="help">
              {countOf(round.length, 'token')} in {countOf(clocks, 'clock')}, with{' '}
              {countOf(sum(round.map(({ elements }) => elements)), 'pipeline element')}. {advice}
            </p>
          )}
        </>
      ) : (
        <>
          <h2>
            Block<span>{plan[block].name}</span>
          </h2>
          <Figures
            figures={[
              { label: 'Latency', value: countOf(moment.model.system.latencies[block], 'clock') },
              ...own.map(({ from, to, length, elements }) => ({
                label: from === block ? `To ${plan[to].name}` : `From ${plan[from].name}`,
                value: countOf(elements, 'element'),
                help: `${formatNumber(length)} long.`,
              })),
            ]}
          />
        </>
      )}
    </section>
  );
}
