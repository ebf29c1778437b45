import type { CSSProperties, ReactNode } from 'react';
import type { Point, Size } from '../../../engine/geometry';
import { useSize } from '../../../views/use-size';

export interface Parts extends Size {
  /** SVG, under the chips. */
  lines: ReactNode;
  chips: ReactNode;
}

/** Chips joined by lines. What is laid out larger than the room is shrunk into it. */
export function Diagram({ label, children: layOut }: { label: string; children: (room: Size) => Parts }) {
  const [frame, room] = useSize<HTMLElement>();
  const parts = room.width > 0 && room.height > 0 ? layOut(room) : undefined;
  return (
    <figure className="diagram" aria-label={label} ref={frame} data-drops>
      {parts && (
        <div style={{ width: parts.width, height: parts.height, scale: String(room.width / parts.width) }}>
          <svg aria-hidden>{parts.lines}</svg>
          {parts.chips}
        </div>
      )}
    </figure>
  );
}

export function placed({ x, y }: Point, size?: Size): CSSProperties {
  return { left: x, top: y, ...size };
}
