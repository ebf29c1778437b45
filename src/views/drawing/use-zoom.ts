import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent, type ZoomTransform } from 'd3-zoom';
import { useEffect, useState, type RefObject } from 'react';
import type { Rect } from '../../engine/geometry';

export interface Zoom {
  transform: ZoomTransform;
  scaleBy(factor: number): void;
  panBy(dx: number, dy: number): void;
  /** Fills the canvas with a rectangle, given in pixels as they are before any zoom. */
  fill(box: Rect): void;
  reset(): void;
}

/** Wheel, drag and pinch on a canvas. */
export function useZoom(canvas: RefObject<HTMLCanvasElement | null>, maxScale: number): Zoom {
  const [transform, setTransform] = useState(zoomIdentity);
  const [behaviour] = useState(() =>
    zoom<HTMLCanvasElement, unknown>()
      .scaleExtent([0.2, maxScale])
      .clickDistance(4)
      .on('zoom', (event: D3ZoomEvent<HTMLCanvasElement, unknown>) => setTransform(event.transform)),
  );
  useEffect(() => {
    if (!canvas.current) return undefined;
    const selection = select(canvas.current).call(behaviour).on('dblclick.zoom', null);
    return () => void selection.on('.zoom', null);
  }, [canvas, behaviour]);

  const target = () => select(canvas.current as HTMLCanvasElement);
  return {
    transform,
    scaleBy: (factor) => behaviour.scaleBy(target(), factor),
    panBy: (dx, dy) => behaviour.translateBy(target(), dx / transform.k, dy / transform.k),
    fill({ x, y, w, h }) {
      const { clientWidth: width, clientHeight: height } = canvas.current as HTMLCanvasElement;
      const k = Math.min(maxScale, width / w, height / h);
      const centred = zoomIdentity.translate(width / 2 - k * (x + w / 2), height / 2 - k * (y + h / 2));
      behaviour.transform(target(), centred.scale(k));
    },
    reset: () => behaviour.transform(target(), zoomIdentity),
  };
}
