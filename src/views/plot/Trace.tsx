import { css } from '../theme';
import type { Axis } from './axis';
import { pathThrough } from './path';
import type { Series } from './series';

export function Trace({ series, x, y }: { series: Series; x: Axis; y: Axis }) {
  const { style = 'line', colour } = series;
  const points: ([number, number] | undefined)[] = [];
  for (let at = 0, drawn = -Infinity; at < series.x.length; at++) {
    const across = x.position(series.x[at]);
    // A line needs no more than a point to the pixel.
    if (!style.endsWith('dots') && Math.abs(across - drawn) < 1 && at < series.x.length - 1) continue;
    drawn = across;
    points.push(
      y.shows(series.y[at]) && x.shows(series.x[at]) ? [across, y.position(series.y[at])] : undefined,
    );
  }
  return (
    <g className={`trace ${style}`} color={css(colour)}>
      {style !== 'dots' && <path d={pathThrough(points)} />}
      {style.endsWith('dots') &&
        points.map((point, at) => point && <circle key={at} cx={point[0]} cy={point[1]} r={3} />)}
    </g>
  );
}
