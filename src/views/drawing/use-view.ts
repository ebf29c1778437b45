import { select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent } from 'd3-zoom';
import { useEffect, useRef, useState, type RefObject } from 'react';
import type { Rect, Size } from '../../engine/geometry';
import { useSize } from '../use-size';
import { cameraFor, fromPixel, suits, toPixel, type Camera } from './camera';
import { useSharedBounds } from './use-shared-bounds';

export interface View {
  frame: RefObject<HTMLDivElement | null>;
  size: Size;
  camera: Camera;
  /** Whether the user has zoomed or panned within the last moment. */
  moving: boolean;
  /** The part of the drawing that was in view when the user last stopped. */
  seen: Rect;
  /** Zoomed in, so that one finger pans the drawing, and not the page. */
  zoomed: boolean;
  /** From `hold` to `release` a drag is not the view's, and the camera does not follow the bounds. */
  held: boolean;
  hold(): void;
  release(): void;
  scaleBy(factor: number): void;
  panBy(dx: number, dy: number): void;
  zoomTo: (box: Rect) => void;
  reset: () => void;
}

const MOST_ZOOM = 5000;
const ZOOMED_FROM = 1.05;
const SETTLE_MS = 150;

/** A tool that lies over the canvas takes the drags, and leaves the wheel. */
function steersView(event: MouseEvent | TouchEvent, held: boolean, zoomed: boolean): boolean {
  if (event.type === 'wheel') return true;
  if (!(event.target instanceof HTMLCanvasElement) || held) return false;
  return 'touches' in event ? zoomed || event.touches.length > 1 : event.button < 2 && !event.ctrlKey;
}

/**
 * Fits `drawn` into a frame, with `margin` pixels round it, and follows wheel, drag and pinch. While `steady`, the camera
 * stays where it was last held, for as long as that suits.
 */
export function useView(drawn: Rect, margin: number, steady = false): View {
  const whole = useSharedBounds(drawn);
  const [frame, size] = useSize<HTMLDivElement>();
  const [transform, setTransform] = useState(zoomIdentity);
  const [settled, setSettled] = useState(transform);
  const [kept, setKept] = useState<{ bounds: Rect; held: boolean }>();
  const held = useRef(false);
  const zoomed = transform.k > ZOOMED_FROM;
  const stays = kept && (kept.held || (steady && (zoomed || suits(kept.bounds, whole, size, margin))));
  const bounds = stays ? kept.bounds : whole;
  const [behaviour] = useState(() =>
    zoom<HTMLDivElement, unknown>()
      .scaleExtent([0.2, MOST_ZOOM])
      .clickDistance(4)
      .touchable(true)
      .on('zoom', (event: D3ZoomEvent<HTMLDivElement, unknown>) => setTransform(event.transform)),
  );
  const target = () => select(frame.current as HTMLDivElement);
  useEffect(() => {
    behaviour.filter(function (event: MouseEvent | TouchEvent) {
      return steersView(event, held.current, zoomTransform(this).k > ZOOMED_FROM);
    });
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
    zoomed,
    held: kept?.held ?? false,
    hold: () => ((held.current = true), setKept({ bounds, held: true })),
    release: () => ((held.current = false), setKept((last) => last && { ...last, held: false })),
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
    reset: () => (setKept(undefined), behaviour.transform(target(), zoomIdentity)),
  };
}
