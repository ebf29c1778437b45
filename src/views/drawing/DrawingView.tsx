import { Maximize, Minus, Plus } from 'lucide-react';
import { useLayoutEffect, useRef, type KeyboardEvent, type MouseEvent } from 'react';
import type { Drawing, Mark } from '../../drawing/marks';
import type { Rect } from '../../engine/geometry';
import { IconButton } from '../IconButton';
import { useTheme } from '../theme';
import { freshContext, useSize } from '../use-size';
import { cameraFor, itemAt, toPixel, withContext } from './camera';
import { paintMarks } from './paint';
import { RubberBand } from './RubberBand';
import { useZoom } from './use-zoom';

export interface Picking {
  selected: number[];
  hovered: number | undefined;
  onPick(item: number | undefined, extend: boolean): void;
  onHover(item: number | undefined): void;
}

interface Props {
  drawing: Drawing;
  /** Says what the picture shows, to those who cannot see it. */
  label: string;
  picking?: Picking;
  /** Pixels kept free round the drawing. */
  margin?: number;
  compact?: boolean;
  /** Each new one is brought into view. When it is taken away, the whole shows again. */
  spot?: Rect;
  /** While it is given, a drag draws a rectangle and does not pan. */
  onDrawn?: (box: Rect) => void;
}

const ZOOM_STEP = 1.5;
const PAN_STEP = 40;

/** Any `Drawing`, with zoom, pan and picking by mouse and keyboard. */
export function DrawingView(props: Props) {
  const { drawing, label, picking, margin = 16, compact = false, spot, onDrawn } = props;
  const [frame, size] = useSize<HTMLDivElement>();
  const canvas = useRef<HTMLCanvasElement>(null);
  const zoom = useZoom(canvas, 5000);
  const { paint } = useTheme();
  const camera = cameraFor(drawing.bounds, size, margin, zoom.transform);

  useLayoutEffect(() => {
    const context = freshContext(canvas.current, size);
    if (context)
      paintMarks({ context, camera, size, paint }, [...drawing.marks, ...highlights(drawing.marks, picking)]);
  });

  function zoomTo({ x, y, w, h }: Rect): void {
    const fitted = cameraFor(drawing.bounds, size, margin, { x: 0, y: 0, k: 1 });
    zoom.fill({ ...toPixel(fitted, { x, y: y + h }), w: w * fitted.scale, h: h * fitted.scale });
  }

  const visited = useRef(spot);
  useLayoutEffect(() => {
    if (spot === visited.current || size.width === 0) return;
    visited.current = spot;
    if (spot) zoomTo(withContext(spot, drawing.bounds));
    else zoom.reset();
  });

  const pointed = ({ nativeEvent }: MouseEvent) =>
    itemAt(drawing.marks, camera, { x: nativeEvent.offsetX, y: nativeEvent.offsetY });

  function pickNext(direction: number): void {
    const items = [...new Set(drawing.marks.flatMap(({ item }) => item ?? []))];
    const at = items.indexOf(picking?.selected.at(-1) ?? -1);
    picking?.onPick(items.at((at < 0 && direction < 0 ? -1 : at + direction) % items.length), false);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const actions: Record<string, (() => void) | undefined> = {
      '+': () => zoom.scaleBy(ZOOM_STEP),
      '=': () => zoom.scaleBy(ZOOM_STEP),
      '-': () => zoom.scaleBy(1 / ZOOM_STEP),
      '0': () => zoom.reset(),
      ArrowLeft: () => zoom.panBy(PAN_STEP, 0),
      ArrowRight: () => zoom.panBy(-PAN_STEP, 0),
      ArrowUp: () => zoom.panBy(0, PAN_STEP),
      ArrowDown: () => zoom.panBy(0, -PAN_STEP),
      ']': () => pickNext(1),
      '[': () => pickNext(-1),
      Escape: () => picking?.onPick(undefined, false),
    };
    const action = event.ctrlKey || event.metaKey ? undefined : actions[event.key];
    if (action) event.preventDefault();
    action?.();
  }

  return (
    <div className="drawing" ref={frame}>
      <canvas
        ref={canvas}
        aria-label={label}
        tabIndex={0}
        style={{ cursor: picking?.hovered === undefined ? 'grab' : 'pointer' }}
        onKeyDown={onKeyDown}
        onClick={(event) => picking?.onPick(pointed(event), event.shiftKey || event.ctrlKey || event.metaKey)}
        onDoubleClick={() => zoom.reset()}
        onMouseMove={(event) => picking?.onHover(pointed(event))}
        onMouseLeave={() => picking?.onHover(undefined)}
      />
      {onDrawn && <RubberBand camera={camera} onDrawn={onDrawn} />}
      {!compact && (
        <div className="zoom-buttons">
          <IconButton label="Zoom in" Icon={Plus} onClick={() => zoom.scaleBy(ZOOM_STEP)} />
          <IconButton label="Zoom out" Icon={Minus} onClick={() => zoom.scaleBy(1 / ZOOM_STEP)} />
          <IconButton label="Fit to view" Icon={Maximize} onClick={() => zoom.reset()} />
        </div>
      )}
    </div>
  );
}

function highlights(marks: Mark[], picking: Picking | undefined): Mark[] {
  if (!picking) return [];
  const { selected, hovered } = picking;
  return marks.flatMap((mark): Mark[] => {
    if (mark.item === undefined || mark.kind === 'text' || mark.kind === 'swarm') return [];
    const chosen = selected.includes(mark.item);
    if (!chosen && mark.item !== hovered) return [];
    const ring = { ...mark, fill: undefined, label: undefined, dashed: false, opacity: 1 };
    return [
      { ...ring, stroke: 'paper', width: chosen ? 5 : 4 },
      { ...ring, stroke: chosen ? 'accent' : 'ink', width: chosen ? 3 : 2 },
    ];
  });
}
