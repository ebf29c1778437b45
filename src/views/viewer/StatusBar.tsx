import { useEffect, useState } from 'react';
import type { Point } from '../../engine/geometry';
import { formatLengths, roundLength, roundToPixel } from '../../formats/lengths';
import { fromPixel } from '../drawing/camera';
import type { View } from '../drawing/use-view';
import { Tail } from '../Tail';

interface Props {
  view: View;
  unit: number | undefined;
  /** The name of what is under the pointer. */
  pointed: string | undefined;
  notes: (string | undefined)[];
}

const LONGEST_BAR_PX = 80;

/** A scale bar, what must be said of the picture, and where the pointer is. */
export function StatusBar({ view: { frame, camera }, unit, pointed, notes }: Props) {
  const [pixel, setPixel] = useState<Point>();
  useEffect(() => {
    const listening = new AbortController();
    const element = frame.current;
    const follow = ({ clientX, clientY }: PointerEvent) => {
      const { left = 0, top = 0 } = element?.getBoundingClientRect() ?? {};
      setPixel({ x: clientX - left, y: clientY - top });
    };
    element?.addEventListener('pointermove', follow, listening);
    element?.addEventListener('pointerleave', () => setPixel(undefined), listening);
    return () => listening.abort();
  }, [frame]);

  const bar = roundLength(unit, LONGEST_BAR_PX / camera.scale);
  const at = pixel && fromPixel(camera, pixel);
  const note = notes.filter(Boolean).join(' · ');
  return (
    <div className="status-bar">
      <span className="scale-bar">
        <i style={{ width: bar * camera.scale }} />
        {formatLengths(unit, [bar])}
      </span>
      {at && pointed ? <Tail text={pointed} /> : <p title={note}>{note}</p>}
      <span className="read-out">
        {at &&
          formatLengths(
            unit,
            [at.x, at.y].map((length) => roundToPixel(unit, length, 1 / camera.scale)),
          )}
      </span>
    </div>
  );
}
