import { useState, type PointerEvent } from 'react';
import type { Mark } from '../../drawing/marks';
import type { Point } from '../../engine/geometry';
import { formatLengths, roundToPixel } from '../../formats/lengths';
import { fromPixel, toPixel, type Camera } from '../drawing/camera';
import { edgesNear } from './snap';
import { useEscape } from './use-escape';

interface Props {
  camera: Camera;
  marks: Mark[];
  unit: number | undefined;
  onLeave: () => void;
}

/** A shorter drag is the first of two clicks. */
const LEAST_DRAG_PX = 5;

/** Measures between two points, which snap to edges unless Alt is held. */
export function Ruler({ camera, marks, unit, onLeave }: Props) {
  const [span, setSpan] = useState<{ from: Point; to: Point; open: boolean }>();
  const [aim, setAim] = useState<Point>();
  useEscape(() => (span ? setSpan(undefined) : onLeave()));

  function pointOf({ nativeEvent, altKey }: PointerEvent): Point {
    const point = fromPixel(camera, { x: nativeEvent.offsetX, y: nativeEvent.offsetY });
    const free = (length: number) => roundToPixel(unit, length, 1 / camera.scale);
    return { x: free(point.x), y: free(point.y), ...(!altKey && edgesNear(marks, point, camera.scale)) };
  }
  function press(event: PointerEvent): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    const to = pointOf(event);
    setSpan(span?.open ? { ...span, to, open: false } : { from: to, to, open: true });
  }
  function move(event: PointerEvent): void {
    const to = pointOf(event);
    setAim(to);
    if (span?.open) setSpan({ ...span, to });
  }
  function release(event: PointerEvent): void {
    const to = pointOf(event);
    if (span?.open && Math.hypot(to.x - span.from.x, to.y - span.from.y) * camera.scale >= LEAST_DRAG_PX)
      setSpan({ ...span, to, open: false });
  }

  const [from, to, cursor] = [span?.from, span?.to, aim].map((point) => point && toPixel(camera, point));
  return (
    <div
      className="tool-layer"
      onPointerDown={press}
      onPointerMove={move}
      onPointerUp={release}
      onPointerLeave={() => setAim(undefined)}
    >
      <svg aria-hidden>
        {from && to && (
          <>
            <path className="legs" d={`M${from.x} ${from.y}H${to.x}V${to.y}`} />
            <path className="casing" d={`M${from.x} ${from.y}L${to.x} ${to.y}`} />
            <path d={`M${from.x} ${from.y}L${to.x} ${to.y}`} />
          </>
        )}
        {[from, to, cursor].map((end, at) => end && <circle key={at} cx={end.x} cy={end.y} r={3.5} />)}
      </svg>
      <output aria-label="Measurement">
        {span ? <Reading {...span} unit={unit} /> : 'Drag, or click two points. Esc clears.'}
      </output>
    </div>
  );
}

function Reading({ from, to, unit }: { from: Point; to: Point; unit: number | undefined }) {
  // Two edges that meet may differ by rounding.
  const apart = (a: number, b: number) => (Math.abs(a - b) > 1e-12 * Math.abs(a) ? Math.abs(a - b) : 0);
  const [dx, dy] = [apart(from.x, to.x), apart(from.y, to.y)];
  return (
    <>
      <b>{formatLengths(unit, [Math.hypot(dx, dy)])}</b> · Δx {formatLengths(unit, [dx])} · Δy{' '}
      {formatLengths(unit, [dy])}
    </>
  );
}
