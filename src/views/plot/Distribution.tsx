import { bin, extent } from 'd3-array';
import { Plot } from './Plot';

export interface Sample {
  id: number;
  label: string;
  value: number;
  good: boolean;
}

interface Props {
  title: string;
  samples: Sample[];
  format: (value: number) => string;
  chosen: number;
  onChoose: (id: number) => void;
}

const BINS = 12;

/** A histogram whose bars are stacks of dots, each of which can be picked. */
export function Distribution({ title, samples, format, chosen, onChoose }: Props) {
  const bins = bin<Sample, number>()
    .value(({ value }) => value)
    .thresholds(BINS)(samples);
  const [low = 0, high = 1] = extent(bins.flatMap(({ x0 = 0, x1 = 1 }) => [x0, x1]));
  const spare = high > low ? 0 : Math.abs(high) / 100 || 1;
  const tallest = Math.max(5, ...bins.map((members) => members.length));
  return (
    <Plot
      title={title}
      series={[]}
      x={{ domain: [low - spare, high + spare], format }}
      y={{ domain: [0, tallest], format: (count) => (Number.isInteger(count) ? String(count) : '') }}
    >
      {(x, y) =>
        bins.map((members) => {
          const [left, right] = [members.x0, members.x1].map((edge) => x.position(edge ?? 0));
          const radius = Math.max(2, Math.min(7, (y.position(0) - y.position(1)) / 2 - 1));
          return members.map(({ id, label, value, good }, rank) => (
            <circle
              key={id}
              className={`sample ${good ? 'good' : 'bad'} ${id === chosen ? 'chosen' : ''}`}
              cx={(left + right) / 2}
              cy={y.position(rank + 0.5)}
              r={radius}
              tabIndex={0}
              onFocus={() => onChoose(id)}
              onClick={() => onChoose(id)}
            >
              <title>{`${label}: ${format(value)}${good ? '' : ', not legal'}`}</title>
            </circle>
          ));
        })
      }
    </Plot>
  );
}
