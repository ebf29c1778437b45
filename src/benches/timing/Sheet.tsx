import type { ReactNode } from 'react';
import { usePicking } from '../../app/workspace/context';
import type { Drawing } from '../../drawing/marks';
import { DrawingView } from '../../views/drawing/DrawingView';
import { textScale } from '../../views/drawing/paint-labels';
import { Scroller } from '../../views/drawing/Scroller';
import { useSize } from '../../views/use-size';
import { ColourKey } from '../../views/viewer/ColourKey';

const MARGIN = 6;

interface Props {
  label: string;
  /** Drawings in pixels, for a width. The heading stays in view. */
  draw: (width: number) => { heading?: Drawing; rows: Drawing };
  /** Goes above them. */
  children?: ReactNode;
}

/** A drawing that is as tall as it needs to be, with its key. */
export function Sheet({ label, draw, children }: Props) {
  const picking = usePicking();
  const [area, { width }] = useSize<HTMLDivElement>();
  const scale = textScale();
  const { heading, rows } = width > 2 * MARGIN ? draw((width - 2 * MARGIN) / scale) : {};
  return (
    <>
      <Scroller className="drawn-sheet">
        {children}
        <div ref={area}>
          {heading && (
            <div
              className="drawn-sheet-heading"
              style={{ height: scale * heading.bounds.h + 2 * MARGIN }}
              inert
            >
              <DrawingView label="Time" drawing={heading} margin={MARGIN} compact />
            </div>
          )}
          {rows && (
            <div style={{ height: scale * rows.bounds.h + 2 * MARGIN }}>
              <DrawingView label={label} drawing={rows} picking={picking} margin={MARGIN} compact />
            </div>
          )}
        </div>
      </Scroller>
      {rows && <ColourKey marks={rows.marks} />}
    </>
  );
}
