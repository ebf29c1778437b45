import { useId, type ReactNode } from 'react';
import type { Colour } from '../../drawing/palette';
import type { Size } from '../../engine/geometry';
import { css } from '../theme';
import { LARGE_SCREEN, useMedia } from '../use-media';
import { useSize } from '../use-size';
import { legibleTicks, makeAxis, type Axis, type AxisSpec } from './axis';
import { hasValues, readingsAt, type Series } from './series';
import { Trace } from './Trace';
import { usePointer } from './use-pointer';
import { Values } from './Values';

export type { Series };

/** A named stretch of the x axis. */
export interface Band {
  from: number;
  to: number;
  label: string;
  colour?: Colour;
}

interface Props {
  title: string;
  /** Shown beside the title. */
  reading?: string;
  series: Series[];
  x: AxisSpec;
  y: AxisSpec;
  bands?: Band[];
  cursor?: number;
  /** Called with x while the pointer is down. */
  onScrub?: (x: number) => void;
  /** Draws more, in the plot's own pixels. */
  children?: (x: Axis, y: Axis) => ReactNode;
}

const CHARACTER_PX = 5.8;
/** By how much `--tick` grows on a large screen. */
const LARGE_TYPE = 1.23;

export function Plot(props: Props) {
  const [area, size] = useSize<HTMLDivElement>();
  const empty = !props.children && !props.series.some((one) => hasValues(one, props.y));
  const named = props.series.filter(({ label }) => label);
  return (
    <figure className="plot" aria-label={props.title}>
      <figcaption>
        <span>{props.title}</span>
        {props.reading && <b>{props.reading}</b>}
        {named.map(({ label, colour, style }) => (
          <span key={label} className={`legend ${style ?? ''}`} style={{ '--colour': css(colour) } as object}>
            {label}
          </span>
        ))}
      </figcaption>
      <div ref={area}>
        {empty && <p className="nothing help">No data yet</p>}
        {!empty && size.width > 60 && size.height > 30 && <Chart {...props} size={size} />}
      </div>
    </figure>
  );
}

function Chart({ series, bands = [], cursor, onScrub, children, size, ...specs }: Props & { size: Size }) {
  const clip = useId();
  const type = useMedia(LARGE_SCREEN) ? LARGE_TYPE : 1;
  const top = type * (bands.length > 0 ? 14 : 6);
  const bottom = size.height - type * (specs.x.label ? 30 : 16);
  const y = makeAxis(
    specs.y,
    series.map((one) => one.y),
    [bottom, top],
    36 * type,
  );
  const left = 8 + type * CHARACTER_PX * Math.max(4, ...y.ticks.map(({ text }) => text.length));
  const right = size.width - 12 * type;
  const x = makeAxis(
    specs.x,
    series.map((one) => one.x),
    [left, right],
    70 * type,
  );

  const { pointer, handlers } = usePointer((at) =>
    onScrub?.(x.valueAt(Math.max(left, Math.min(right, at.x)))),
  );
  const readings = pointer && !specs.y.unmarked ? readingsAt(pointer, series, x, y) : [];

  return (
    <>
      <svg {...size} {...handlers} className={onScrub && 'scrubs'}>
        <clipPath id={clip}>
          <rect x={left - 4} y={top - 4} width={right - left + 8} height={bottom - top + 8} />
        </clipPath>
        {bands.map(({ from, to, label, colour }, index) => {
          const [start, end] = [from, to].map((value) => Math.max(left, Math.min(right, x.position(value))));
          const fits = (text: string) => (text.length + 1) * type * CHARACTER_PX <= end - start;
          return (
            <g key={index} className="band">
              <title>{label}</title>
              <rect
                x={start}
                width={end - start}
                height={bottom}
                fill={css(colour ?? 'muted')}
                opacity={colour || index % 2 ? 0.14 : 0.04}
              />
              <text x={start + 2} y={10 * type}>
                {[`${index + 1} ${label}`, String(index + 1)].find(fits)}
              </text>
            </g>
          );
        })}
        {y.ticks.map(({ position, text }) => (
          <g key={position} transform={`translate(0,${position})`}>
            <line className="grid" x1={left} x2={right} />
            <text x={left - 5} dy="0.32em" textAnchor="end">
              {text}
            </text>
          </g>
        ))}
        {legibleTicks(x.ticks, type * CHARACTER_PX, size.width).map(({ position, text }) => (
          <text key={position} x={position} y={bottom + 13 * type} textAnchor="middle">
            {text}
          </text>
        ))}
        <text x={(left + right) / 2} y={bottom + 26 * type} textAnchor="middle">
          {specs.x.label}
        </text>
        <line className="base" x1={left} x2={right} y1={bottom} y2={bottom} />
        <g clipPath={`url(#${clip})`}>
          {series.map((one, index) => (
            <Trace key={index} series={one} x={x} y={y} />
          ))}
          {children?.(x, y)}
          {cursor !== undefined && (
            <line className="cursor" x1={x.position(cursor)} x2={x.position(cursor)} y2={bottom} />
          )}
          {readings.map(({ pixel, series: { colour } }, index) => (
            <circle key={index} className="pointed" cx={pixel.x} cy={pixel.y} r={4} fill={css(colour)} />
          ))}
        </g>
      </svg>
      {pointer && readings.length > 0 && <Values {...{ readings, pointer, size }} x={specs.x} y={specs.y} />}
    </>
  );
}
