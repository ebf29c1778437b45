import type { Role } from '../../drawing/palette';
import { formatNumber } from '../../formats/numbers';
import type { TimingResult } from '../../jobs/timing/result';
import { Plot } from '../../views/plot/Plot';
import { css } from '../../views/theme';

/** So that ends which are all alike make a bar, and not a slab. */
const LEAST_BINS = 12;

interface Bar {
  label: string;
  value: number;
  colour: Role;
}

/** Named values on one scale, each from zero. */
function Bars({ title, bars }: { title: string; bars: Bar[] }) {
  const values = bars.map(({ value }) => value);
  const low = Math.min(0, ...values);
  const share = (length: number) => `${(100 * length) / (Math.max(0, ...values) - low || 1)}%`;
  return (
    <figure className="bars" aria-label={title}>
      <figcaption>{title}</figcaption>
      <dl>
        {bars.map(({ label, value, colour }, at) => (
          <div key={at}>
            <dt title={label}>{label}</dt>
            <dd>
              {formatNumber(value)}
              <span>
                <i
                  style={{
                    marginLeft: share(Math.min(0, value) - low),
                    width: share(Math.abs(value)),
                    background: css(colour),
                  }}
                />
              </span>
            </dd>
          </div>
        ))}
      </dl>
    </figure>
  );
}

export function DelayBars({ result }: { result: TimingResult }) {
  const { topological, trueDelay, trueDelayBounds, witness, random, unit } = result;
  const delays: [string, number | undefined, Role][] = [
    ['Topological', topological, 'series7'],
    [trueDelay === null ? 'True, at most' : 'True', trueDelayBounds?.upper, 'series2'],
    ['Witnessed', witness?.delay, 'series1'],
    ['Random', random?.delay, 'series3'],
  ];
  const bars = delays.flatMap(([label, value, colour]) =>
    value === undefined ? [] : [{ label, value, colour }],
  );
  return <Bars title={`Longest delay, ${unit}`} bars={bars} />;
}

/** The outputs and flip-flop inputs: each by name if they are few, and otherwise counted. */
export function EndChart({ result: { histogram, slack, unit } }: { result: TimingResult }) {
  const { from, width, counts, ends } = histogram;
  const quantity = slack === null ? 'Arrival' : 'Slack';
  const violated = slack !== null && slack < 0;
  const colourOf = (value: number): Role => (violated && value < 0 ? 'danger' : 'series0');
  const key = violated ? ' (red: too late)' : '';
  if (counts.length === 0) return null;
  if (ends) {
    const bars = ends.map(({ name, value }) => ({ label: name, value, colour: colourOf(value) }));
    return <Bars title={`${quantity} at each endpoint, ${unit}${key}`} bars={bars} />;
  }
  const spare = Math.max(0, LEAST_BINS - counts.length) / 2;
  return (
    <Plot
      title={`Number of endpoints${key}`}
      series={[]}
      x={{
        label: `${quantity}, ${unit}`,
        domain: [from - width * spare, from + width * (counts.length + spare)],
      }}
      y={{
        domain: [0, Math.max(2, ...counts)],
        format: (count) => (Number.isInteger(count) ? formatNumber(count) : ''),
      }}
    >
      {(x, y) =>
        counts.map((count, bin) => {
          const edges = [bin, bin + 1].map((edge) => from + edge * width);
          const [left, right] = edges.map((edge) => x.position(edge));
          return (
            <rect
              key={bin}
              x={left + 0.5}
              y={y.position(count)}
              width={Math.max(0, right - left - 1)}
              height={y.position(0) - y.position(count)}
              fill={css(colourOf(from + (bin + 0.5) * width))}
            >
              <title>{`${count} from ${edges.map(formatNumber).join(' to ')} ${unit}`}</title>
            </rect>
          );
        })
      }
    </Plot>
  );
}
