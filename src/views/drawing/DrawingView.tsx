import { Maximize, Minus, Plus } from 'lucide-react';
import {
  useLayoutEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from 'react';
import type { Drawing } from '../../drawing/marks';
import { IconButton } from '../IconButton';
import { useTheme } from '../theme';
import { freshContext } from '../use-size';
import { createBackdrop } from './backdrop';
import { toPixel } from './camera';
import { highlights, itemAt, type Picking } from './picking';
import { useDrag, type Dragging } from './use-drag';
import { useView, type View } from './use-view';

import './drawing.css';

export type { Picking };

interface Shown {
  drawing: Drawing;
  /** Says what the picture shows, to those who cannot see it. */
  label: string;
  picking?: Picking;
  dragging?: Dragging;
  compact?: boolean;
}

const ZOOM_STEP = 1.5;
const PAN_STEP = 40;
const TIP_ROOM = 38;

/** Any `Drawing`, with zoom, pan, picking and dragging, by mouse, touch and keys. `margin` pixels are kept free round it. */
export function DrawingView({ margin = 16, ...shown }: Shown & { margin?: number }) {
  return <Surface {...shown} view={useView(shown.drawing.bounds, margin)} />;
}

interface SurfaceProps extends Shown {
  view: View;
  /** Tools that lie over the canvas. */
  children?: ReactNode;
}

/** A `DrawingView` for an owner that steers the view too. */
export function Surface({ drawing, label, picking, dragging, compact, view, children }: SurfaceProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [paintBackdrop] = useState(createBackdrop);
  const { paint } = useTheme();
  const { frame, camera, size, moving } = view;
  const drag = useDrag(canvas, view, drawing.marks, dragging);
  const tip = dragging?.tip && toPixel(camera, dragging.tip);

  useLayoutEffect(() => {
    const context = freshContext(canvas.current, size);
    if (!context) return;
    const easel = { context, camera, size, paint };
    paintBackdrop(
      easel,
      drawing.marks,
      highlights(drawing.marks, picking).concat(dragging?.marks ?? []),
      moving,
    );
  });

  const pointed = ({ nativeEvent }: MouseEvent) =>
    itemAt(drawing.marks, camera, { x: nativeEvent.offsetX, y: nativeEvent.offsetY });

  function pickNext(direction: number): void {
    const items = [...new Set(drawing.marks.flatMap(({ item }) => item ?? []))];
    const at = items.indexOf(picking?.selected.at(-1) ?? -1);
    picking?.onPick(items.at((at < 0 && direction < 0 ? -1 : at + direction) % items.length), false);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (drag.takesKey(event)) return event.preventDefault();
    const actions: Record<string, (() => void) | undefined> = {
      '+': () => view.scaleBy(ZOOM_STEP),
      '=': () => view.scaleBy(ZOOM_STEP),
      '-': () => view.scaleBy(1 / ZOOM_STEP),
      '0': () => view.reset(),
      ArrowLeft: () => view.panBy(PAN_STEP, 0),
      ArrowRight: () => view.panBy(-PAN_STEP, 0),
      ArrowUp: () => view.panBy(0, PAN_STEP),
      ArrowDown: () => view.panBy(0, -PAN_STEP),
      ']': () => pickNext(1),
      '[': () => pickNext(-1),
      Escape: () => picking?.onPick(undefined, false),
    };
    const action = event.ctrlKey || event.metaKey ? undefined : actions[event.key];
    if (action) event.preventDefault();
    action?.();
  }

  return (
    <div className={view.zoomed ? 'drawing zoomed' : 'drawing'} ref={frame}>
      <canvas
        ref={canvas}
        aria-label={label}
        tabIndex={0}
        style={{ cursor: `var(--grip, ${picking?.hovered === undefined ? 'grab' : 'pointer'})` }}
        {...drag.handlers}
        onKeyDown={onKeyDown}
        onClick={(event) =>
          drag.endsDrag() || picking?.onPick(pointed(event), event.shiftKey || event.ctrlKey || event.metaKey)
        }
        onDoubleClick={() => view.reset()}
        onMouseMove={(event) => picking?.onHover(pointed(event))}
        onMouseLeave={() => picking?.onHover(undefined)}
      />
      {tip && tip.x >= 0 && tip.x <= size.width && tip.y <= size.height && (
        <div className="drag-tip" style={{ left: tip.x, top: Math.max(TIP_ROOM, tip.y) }}>
          {dragging?.tip?.content}
        </div>
      )}
      {children}
      {!compact && (
        <div className="zoom-buttons">
          <IconButton label="Zoom in" Icon={Plus} onClick={() => view.scaleBy(ZOOM_STEP)} />
          <IconButton label="Zoom out" Icon={Minus} onClick={() => view.scaleBy(1 / ZOOM_STEP)} />
          <IconButton label="Fit to view" Icon={Maximize} onClick={() => view.reset()} />
        </div>
      )}
    </div>
  );
}
