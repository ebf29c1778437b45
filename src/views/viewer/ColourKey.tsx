import { useLayoutEffect, useMemo, useRef } from 'react';
import { keyOf } from '../../drawing/key';
import type { Drawing, Mark } from '../../drawing/marks';
import { paintFitted } from '../drawing/paint-fitted';
import { useTheme } from '../theme';

const SIZE = { width: 18, height: 18 };

export function ColourKey({ marks }: { marks: Mark[] }) {
  const entries = useMemo(() => keyOf(marks), [marks]);
  return (
    <ul className="colour-key" aria-label="Colour key">
      {entries.map(({ text, swatches }) => (
        <li key={text}>
          {swatches.map((swatch, at) => (
            <Swatch key={at} drawing={swatch} />
          ))}
          <span>{text}</span>
        </li>
      ))}
    </ul>
  );
}

function Swatch({ drawing }: { drawing: Drawing }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { theme } = useTheme();
  useLayoutEffect(() => paintFitted(canvas.current, drawing, SIZE, 3), [drawing, theme]);
  return <canvas ref={canvas} style={SIZE} aria-hidden />;
}
