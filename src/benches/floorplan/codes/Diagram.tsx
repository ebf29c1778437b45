import type { CSSProperties, ReactNode } from 'react';
import type { Point, Size } from '../../../engine/geometry';
import { useSize } from '../../../views/use-size';

export interface Parts extends Size {
  /** SVG, under the chips. */
  lines: ReactNode;
  chips: ReactNode;
}

interface Props {
  label: string;
  /** How much it is magnified, where there is room. */
  zoom?: number;
  children: (room: Size) => Parts;
}

/** Few blocks are drawn larger. */
export const zoomFor = (blocks: number) => (blocks <= 7 ? 1.3 : 1);

/** Chips joined by lines. What is laid out larger than the room is shrunk into it. */
export function Diagram({ label, zoom = 1, children: layOut }: Props) {
  const [frame, room] = useSize<HTMLElement>();
  const parts =
    room.width > 0 && room.height > 0
      ? layOut({ width: room.width / zoom, height: room.height / zoom })
      : undefined;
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
