import { useEffect, useRef, useState, type PointerEvent } from 'react';
import type { Point } from '../../engine/geometry';

/** A finger hides what it points at, so its values stay a while after it lifts. */
const LINGER_MS = 3000;
/** Until a finger has gone this far sideways, it may be about to scroll. */
const SIDEWAYS_PX = 8;

/** Where a mouse or a finger is in an element. `onDrag` follows it while it is pressed. */
export function usePointer(onDrag: (at: Point) => void) {
  const [pointer, setPointer] = useState<Point & { touch: boolean }>();
  const landed = useRef(0);
  useEffect(() => {
    if (!pointer?.touch) return undefined;
    const timer = setTimeout(setPointer, LINGER_MS, undefined);
    return () => clearTimeout(timer);
  }, [pointer]);

  function follow({ type, clientX, clientY, currentTarget, pointerType, buttons }: PointerEvent): void {
    const { left, top } = currentTarget.getBoundingClientRect();
    const at = { x: clientX - left, y: clientY - top, touch: pointerType === 'touch' };
    setPointer(at);
    if (type === 'pointerdown') landed.current = at.x;
    if (at.touch && type !== 'pointerup' && Math.abs(at.x - landed.current) < SIDEWAYS_PX) return;
    landed.current = Infinity;
    if (at.touch || buttons === 1) onDrag(at);
  }

  const handlers = {
    onPointerDown: follow,
    onPointerMove: follow,
    onPointerUp: follow,
    onPointerLeave: ({ pointerType }: PointerEvent) => pointerType !== 'touch' && setPointer(undefined),
    onPointerCancel: () => setPointer(undefined),
  };
  return { pointer, handlers };
}
