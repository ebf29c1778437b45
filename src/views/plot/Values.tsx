import type { Point, Size } from '../../engine/geometry';
import { css } from '../theme';
import { shortNumber, type AxisSpec } from './axis';
import type { Reading } from './series';

interface Props {
  readings: Reading[];
  pointer: Point;
  size: Size;
  x: AxisSpec;
  y: AxisSpec;
}

/** The values under the pointer, on the side of it that has more room. */
export function Values({ readings, pointer, size, x, y }: Props) {
  const side = pointer.x < size.width / 2 ? { left: pointer.x + 12 } : { right: size.width - pointer.x + 12 };
  const placeOf = (reading: Reading) => `at ${written(x, reading.x)}`;
  const onePlace = readings.every((reading) => placeOf(reading) === placeOf(readings[0]));
  return (
    <div
      className="plot-values"
      role="tooltip"
      style={{ ...side, [readings.length > 3 ? 'bottom' : 'top']: 0 }}
    >
      {readings.map((reading, index) => (
        <span
          key={index}
          className="legend dots"
          style={{ '--colour': css(reading.series.colour) } as object}
        >
          {reading.series.label} <b>{written(y, reading.y)}</b> {!onePlace && placeOf(reading)}
        </span>
      ))}
      {onePlace && <span className="help">{placeOf(readings[0])}</span>}
    </div>
  );
}

function written({ format, formatValue = format }: AxisSpec, value: number): string {
  return formatValue?.(value) || shortNumber(value);
}
