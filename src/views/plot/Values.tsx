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

/** Clear of a finger. */
const OFFSET_PX = 20;
const TALL_PX = 200;
/** Points this close together are said to be at one place. */
const SAME_PLACE_PX = 3;

/** The values under the pointer: above it, unless the room is all below. */
export function Values({ readings, pointer, size, x, y }: Props) {
  const below = size.height > TALL_PX && pointer.y < size.height / 2;
  const style = {
    left: pointer.x,
    translate: `${(-100 * pointer.x) / size.width}%`,
    ...(below ? { top: pointer.y + OFFSET_PX } : { bottom: size.height - pointer.y + OFFSET_PX }),
  };
  const placeOf = (reading: Reading) => `at ${written(x, reading.x)}`;
  const onePlace = readings.every(({ pixel }) => Math.abs(pixel.x - readings[0].pixel.x) <= SAME_PLACE_PX);
  return (
    <div className="plot-values" role="tooltip" style={style}>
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
