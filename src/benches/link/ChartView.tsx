import type { Chart } from '../../drawing/link/charts';
import type { Axis } from '../../views/plot/axis';
import { Plot } from '../../views/plot/Plot';
import { css } from '../../views/theme';

const STRIP_PX = 5;

export function ChartView({ chart, onScrub }: { chart: Chart; onScrub?: (x: number) => void }) {
  const { title, cursor } = chart;
  // The charts share one key.
  const series = chart.series.map((curve) => ({ ...curve, label: undefined }));
  return (
    <Plot {...{ title, series, cursor, onScrub }} x={chart.x} y={chart.y}>
      {(x, y) => <Shading chart={chart} x={x} y={y} />}
    </Plot>
  );
}

function Shading({ chart, x, y }: { chart: Chart; x: Axis; y: Axis }) {
  const { spans, bands = [] } = chart;
  const [bottom, top] = chart.y.domain.map((value) => y.position(value));
  return (
    <>
      {spans.map(({ from, to, label, colour, strip }) => {
        const [start, end] = [x.position(from), x.position(to)];
        const height = strip ? STRIP_PX : bottom - top;
        return (
          <g key={label} color={css(colour)} className="link-span">
            <rect
              x={start}
              y={bottom - height}
              width={end - start}
              height={height}
              opacity={strip ? 0.8 : 0.16}
            />
          </g>
        );
      })}
      {bands.map((band, index) => (
        <polygon
          key={index}
          points={band.x.map((value, at) => `${x.position(value)},${y.position(band.y[at])}`).join(' ')}
          fill={css('ink')}
          opacity={0.18}
        />
      ))}
    </>
  );
}
