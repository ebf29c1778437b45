import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import { useEffect, useState, type RefObject } from 'react';
import type { Rect, Size } from '../../engine/geometry';
import { useSize } from '../use-size';
import { cameraFor, fromPixel, toPixel, type Camera } from './camera';

export interface View {
  frame: RefObject<HTMLDivElement | null>;
  size: Size;
  camera: Camera;
  /** Whether the user has zoomed or panned within the last moment. */
  moving: boolean;
  /** The part of the drawing that was in view when the user last stopped. */
  seen: Rect;
  scaleBy(factor: number): void;
  panBy(dx: number, dy: number): void;
  zoomTo: (box: Rect) => void;
  reset: () => void;
}

const MOST_ZOOM = 5000;
const SETTLE_MS = 150;

/** Fits `bounds` into a frame, with `margin` pixels round them, and follows wheel, drag and pinch. */
export function useView(bounds: Rect, margin: number): View {
  const [frame, size] = useSize<HTMLDivElement>();
  const [transform, setTransform] = useState(zoomIdentity);
  const [settled, setSettled] = useState(transform);
  const [behaviour] = useState(() =>
    zoom<HTMLDivElement, unknown>()
      .scaleExtent([0.2, MOST_ZOOM])
      .clickDistance(4)
      // A tool that lies over the canvas takes the drags, and leaves the wheel.
      .filter(
        ({ type, target, button, ctrlKey }: MouseEvent) =>
          type === 'wheel' || (target instanceof HTMLCanvasElement && !button && !ctrlKey),
      )
      .on('zoom', (event: D3ZoomEvent<HTMLDivElement, unknown>) => setTransform(event.transform)),
  );
  const target = () => select(frame.current as HTMLDivElement);
  useEffect(() => {
    const selection = select(frame.current as HTMLDivElement)
      .call(behaviour)
      .on('dblclick.zoom', null);
    return () => void selection.on('.zoom', null);
  }, [frame, behaviour]);
  useEffect(() => {
    const timer = setTimeout(setSettled, SETTLE_MS, transform);
    return () => clearTimeout(timer);
  }, [transform]);

  const still = cameraFor(bounds, size, margin, settled);
  return {
    frame,
    size,
    camera: cameraFor(bounds, size, margin, transform),
    moving: settled !== transform,
    seen: {
      ...fromPixel(still, { x: 0, y: size.height }),
      w: size.width / still.scale,
      h: size.height / still.scale,
    },
    scaleBy: (factor) => behaviour.scaleBy(target(), factor),
    panBy: (dx, dy) => behaviour.translateBy(target(), dx / transform.k, dy / transform.k),
    zoomTo({ x, y, w, h }) {
      const fitted = cameraFor(bounds, size, margin, zoomIdentity);
      const k = Math.min(
        MOST_ZOOM,
        cameraFor({ x, y, w, h }, size, margin, zoomIdentity).scale / fitted.scale,
      );
      const middle = toPixel(fitted, { x: x + w / 2, y: y + h / 2 });
      const centred = zoomIdentity.translate(size.width / 2 - k * middle.x, size.height / 2 - k * middle.y);
      behaviour.transform(target(), centred.scale(k));
    },
    reset: () => behaviour.transform(target(), zoomIdentity),
  };
}
