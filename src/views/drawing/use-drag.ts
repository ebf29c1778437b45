/** Things in a drawing that can be taken hold of, by mouse, pen or finger. The drawing's owner says what follows. */
import {
  useEffect,
  useRef,
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
  type RefObject,
} from 'react';
import type { Mark } from '../../drawing/marks';
import type { Point } from '../../engine/geometry';
import { fromPixel } from './camera';
import { itemAt } from './picking';
import type { View } from './use-view';

/** Where the pointer is. Lengths are in the drawing's units. */
export interface Aim extends Point {
  item: number | undefined;
  pixel: number;
  /** How far off it may be: further for a finger. */
  reach: number;
  /** Alt is held, so nothing should snap. */
  free: boolean;
}

export interface Grip {
  cursor: string;
  move(to: Aim): void;
  /** One of these two follows the moves. A click calls none of the three. */
  drop(): void;
  cancel(): void;
}

export interface Dragging {
  /** What a press here would take hold of. It is asked on hover too, so it must change nothing. */
  gripAt(aim: Aim): Grip | undefined;
  /** Whether it took the key. */
  onKeyDown?(event: KeyboardEvent, pixel: number): boolean;
  onKeyUp?(): void;
  /** Handles and guides, painted over all else. */
  marks?: Mark[];
  /** What floats over a point: a size, or a button. */
  tip?: Point & { content: ReactNode };
}

const MOUSE = { slip: 4, reach: 7 };
const FINGER = { slip: 8, reach: 14 };

interface Held {
  grip: Grip;
  aim: Aim;
  pointer: number;
  from: Point;
  moved: boolean;
  onEnd(): void;
}

let lastDrag: Promise<void> = Promise.resolve();

/** Resolves once nothing is in hand, for a change that would take the canvas from under the pointer. */
export const afterDrag = () => lastDrag;

/** Handlers for the canvas. Shift, the middle button and a second finger leave the drag to the view. */
export function useDrag(
  canvas: RefObject<HTMLCanvasElement | null>,
  view: View,
  marks: Mark[],
  dragging: Dragging | undefined,
) {
  const held = useRef<Held>(undefined);
  const dragged = useRef(false);
  const leewayOf = ({ pointerType }: PointerEvent) => (pointerType === 'touch' ? FINGER : MOUSE);

  function aimOf(event: PointerEvent): Aim {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    const at = { x: event.clientX - left, y: event.clientY - top };
    const pixel = 1 / view.camera.scale;
    const item = itemAt(marks, view.camera, at);
    const reach = leewayOf(event).reach * pixel;
    return { ...fromPixel(view.camera, at), item, pixel, reach, free: event.altKey };
  }

  function end(how: 'drop' | 'cancel'): void {
    const last = held.current;
    if (!last) return;
    held.current = undefined;
    view.release();
    last.onEnd();
    if (last.moved) last.grip[how]();
  }

  useEffect(() => {
    const element = canvas.current;
    // React's own touch listeners are passive, and could not keep the page from scrolling.
    const keepStill = (event: TouchEvent) => held.current && event.cancelable && event.preventDefault();
    element?.addEventListener('touchmove', keepStill, { passive: false });
    return () => {
      element?.removeEventListener('touchmove', keepStill);
      held.current?.onEnd();
    };
  }, [canvas]);

  const handlers = {
    onPointerDown(event: PointerEvent<HTMLCanvasElement>) {
      if (!event.isPrimary) return end('cancel');
      dragged.current = false;
      if (event.button !== 0 || event.shiftKey || event.ctrlKey || event.metaKey) return;
      const aim = aimOf(event);
      const grip = dragging?.gripAt(aim);
      if (!grip) return;
      const from = { x: event.clientX, y: event.clientY };
      held.current?.onEnd();
      lastDrag = new Promise((onEnd) => {
        held.current = { grip, aim, pointer: event.pointerId, from, moved: false, onEnd };
      });
      event.currentTarget.setPointerCapture(event.pointerId);
      view.hold();
    },
    onPointerMove(event: PointerEvent<HTMLCanvasElement>) {
      const now = held.current;
      if (!now) {
        const aim = event.buttons === 0 && dragging ? aimOf(event) : undefined;
        event.currentTarget.style.setProperty('--grip', (aim && dragging?.gripAt(aim)?.cursor) ?? null);
      } else if (now.pointer === event.pointerId) {
        if (!now.moved) {
          if (Math.hypot(event.clientX - now.from.x, event.clientY - now.from.y) <= leewayOf(event).slip)
            return;
          // The drawing may have changed since the press.
          now.grip = dragging?.gripAt(now.aim) ?? now.grip;
          now.moved = dragged.current = true;
        }
        now.grip.move(aimOf(event));
      }
    },
    onPointerUp: () => end('drop'),
    onPointerCancel: () => end('cancel'),
    onKeyUp: () => dragging?.onKeyUp?.(),
    onBlur: () => dragging?.onKeyUp?.(),
  };
  return {
    handlers,
    /** The click that ends a drag picks nothing. */
    endsDrag: () => dragged.current,
    /** Whether the key was for the thing in hand, or for the owner. */
    takesKey(event: KeyboardEvent): boolean {
      if (held.current) {
        if (event.key === 'Escape') end('cancel');
        return true;
      }
      if (!dragging?.onKeyDown?.(event, 1 / view.camera.scale)) return false;
      // The camera stays, as after a drag.
      view.hold();
      view.release();
      return true;
    },
  };
}
