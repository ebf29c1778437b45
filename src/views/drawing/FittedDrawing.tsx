import type { ComponentProps } from 'react';
import type { Drawing } from '../../drawing/marks';
import type { Size } from '../../engine/geometry';
import { useSize } from '../use-size';
import { DrawingView } from './DrawingView';
import { textScale } from './paint-labels';

interface Props extends Omit<ComponentProps<typeof DrawingView>, 'drawing'> {
  draw: (room: Size) => Drawing;
}

/** For charts, which take the shape of the room they get. */
export function FittedDrawing({ draw, margin = 12, ...rest }: Props) {
  const [area, { width, height }] = useSize<HTMLDivElement>();
  // Where text is larger, a chart is laid out in less room and magnified, so that its text still fits.
  const scale = textScale();
  const room = { width: (width - 2 * margin) / scale, height: (height - 2 * margin) / scale };
  return (
    <div className="picture" ref={area}>
      {room.width > 0 && room.height > 0 && <DrawingView drawing={draw(room)} margin={margin} {...rest} />}
    </div>
  );
}
