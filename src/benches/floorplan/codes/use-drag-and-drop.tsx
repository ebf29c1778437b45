import { useRef, useState, type MouseEvent, type PointerEvent } from 'react';
import { createPortal } from 'react-dom';
import { useWorkspace } from '../../../app/workspace/context';
import type { Point } from '../../../engine/geometry';
import { holdStill } from './repack';

interface Drag extends Point {
  item: number;
  /** The `data-drop` of the target that it is over. */
  over: string | undefined;
  text: string;
  background: string;
}

/** In pixels: a press becomes a drag after the first, and drops on a target within the second. */
const SLOP = 5;
const REACH = 22;

/** Dragging by mouse or finger. The targets are the elements with `data-drop` inside the nearest `data-drops`. */
export function useDragAndDrop(onDrop: (item: number, target: string) => void) {
  const workspace = useWorkspace();
  const press = useRef<Point & { moved: boolean }>(undefined);
  const [drag, setDrag] = useState<Drag>();

  const handle = (item: number) => ({
    'data-dragged': drag?.item === item,
    onPointerDown({ button, clientX, clientY, currentTarget, pointerId }: PointerEvent<HTMLElement>) {
      if (button !== 0) return;
      press.current = { x: clientX, y: clientY, moved: false };
      currentTarget.setPointerCapture(pointerId);
    },
    onPointerMove({ clientX: x, clientY: y, currentTarget, pointerId }: PointerEvent<HTMLElement>) {
      const from = press.current;
      if (!from || !currentTarget.hasPointerCapture(pointerId)) return;
      if (!from.moved && Math.hypot(x - from.x, y - from.y) < SLOP) return;
      if (!from.moved) holdStill(workspace);
      from.moved = true;
      const { textContent: text, style } = currentTarget;
      setDrag({ item, x, y, over: targetAt(currentTarget, { x, y }), text, background: style.background });
    },
    onPointerUp({ clientX: x, clientY: y, currentTarget }: PointerEvent<HTMLElement>) {
      const target = press.current?.moved ? targetAt(currentTarget, { x, y }) : undefined;
      if (target !== undefined) onDrop(item, target);
    },
    onLostPointerCapture: () => setDrag(undefined),
    onClickCapture(event: MouseEvent) {
      // The end of a drag selects nothing. A click by keyboard has no `detail`.
      if (press.current?.moved && event.detail > 0) event.stopPropagation();
    },
  });
  const ghost =
    drag &&
    createPortal(
      <span className="code-chip ghost" style={{ left: drag.x, top: drag.y, background: drag.background }}>
        {drag.text}
      </span>,
      document.body,
    );
  return { drag, handle, ghost };
}

function targetAt(dragged: HTMLElement, { x, y }: Point): string | undefined {
  let [nearest, least] = [undefined as string | undefined, REACH];
  for (const target of dragged.closest('[data-drops]')?.querySelectorAll<HTMLElement>('[data-drop]') ?? []) {
    const { left, right, top, bottom } = target.getBoundingClientRect();
    const distance = Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
    if (distance < least) [nearest, least] = [target.dataset.drop, distance];
  }
  return nearest;
}
