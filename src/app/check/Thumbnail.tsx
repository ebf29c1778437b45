import { useEffect, useRef } from 'react';
import type { Drawing } from '../../drawing/marks';
import { ROLE_COLOURS } from '../../drawing/palette';
import { paintFitted } from '../../views/drawing/paint-fitted';
import { useTheme } from '../../views/theme';

const { danger } = ROLE_COLOURS;
const SIZE = { width: 56, height: 48 };

/** Painted when it scrolls into view. */
export function Thumbnail({ drawing }: { drawing: Drawing }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { paint } = useTheme();
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      paintFitted(canvas.current, { ...drawing, marks: drawing.marks.flatMap(forThumbnail) }, SIZE);
    });
    if (canvas.current) observer.observe(canvas.current);
    return () => observer.disconnect();
  }, [drawing, paint]);
  return <canvas ref={canvas} aria-hidden {...SIZE} style={SIZE} />;
}

/** At this size, names, pads and the edges of blocks would be all that shows. */
function forThumbnail(mark: Drawing['marks'][number]): Drawing['marks'] {
  if (mark.kind === 'dot' || mark.kind === 'text') return [];
  if (mark.kind === 'flag')
    return [{ kind: 'box', x: mark.x, y: mark.y, w: mark.w, h: mark.h, fill: danger, stroke: danger }];
  return [mark.kind === 'box' ? { ...mark, label: undefined, width: (mark.width ?? 1) / 3 } : mark];
}
