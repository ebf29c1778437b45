import { useState, type PointerEvent } from 'react';
import type { Point, Rect } from '../../engine/geometry';
import { roundToPixel } from '../../formats/lengths';
import { fromPixel, type Camera } from '../drawing/camera';
import { useEscape } from './use-escape';

/** Less than this is a slip of the hand. */
const LEAST_PX = 4;

const between = (a: Point, b: Point): Rect => ({
  x: Math.min(a.x, b.x),
  y: Math.min(a.y, b.y),
  w: Math.abs(a.x - b.x),
  h: Math.abs(a.y - b.y),
});
const pointOf = ({ nativeEvent }: PointerEvent): Point => ({
  x: nativeEvent.offsetX,
  y: nativeEvent.offsetY,
});

interface Props {
  camera: Camera;
  unit: number | undefined;
  onDrawn: (box: Rect) => void;
  onLeave: () => void;
}

/** Lies over a drawing, and reports the rectangle that is dragged out, in the drawing's units. */
export function RubberBand({ camera, unit, onDrawn, onLeave }: Props) {
  useEscape(onLeave);
  const [drag, setDrag] = useState<[Point, Point]>();
  const band = drag && between(...drag);
  return (
    <div
      className="tool-layer"
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        setDrag([pointOf(event), pointOf(event)]);
      }}
      onPointerMove={(event) => drag && setDrag([drag[0], pointOf(event)])}
      onPointerUp={() => {
        setDrag(undefined);
        if (!band || Math.min(band.w, band.h) < LEAST_PX) return;
        const { x, y, w, h } = between(fromPixel(camera, drag[0]), fromPixel(camera, drag[1]));
        const round = (length: number) => roundToPixel(unit, length, 1 / camera.scale);
        onDrawn({ x: round(x), y: round(y), w: round(w), h: round(h) });
        onLeave();
      }}
    >
      <output>Drag out a box. Esc cancels.</output>
      {band && <div style={{ left: band.x, top: band.y, width: band.w, height: band.h }} />}
    </div>
  );
}
