import { useLayoutEffect, useMemo, useRef, useState } from 'react';
import { keyOf, type KeyEntry } from '../../drawing/key';
import type { Drawing, Mark } from '../../drawing/marks';
import { paintFitted } from '../drawing/paint-fitted';
import { useTheme } from '../theme';

const SIZE = { width: 17, height: 17 };

/** While `still` it does not change, since a new line would move the picture under a drag. */
export function ColourKey({ marks, still = false }: { marks: Mark[]; still?: boolean }) {
  const latest = useMemo(() => keyOf(marks), [marks]);
  const [entries, setEntries] = useState(latest);
  // The marks of a run are new at each frame, and its swatches need not be painted again.
  const looks = (key: KeyEntry[]) =>
    JSON.stringify(
      key.map(({ text, swatches }) => [
        text,
        swatches.map(({ marks: [{ kind, fill, stroke }] }) => [kind, fill, stroke]),
      ]),
    );
  if (!still && looks(latest) !== looks(entries)) setEntries(latest);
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
