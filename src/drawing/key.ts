/** A colour key, made from the marks themselves so that it cannot disagree with the picture. */
import type { Drawing, Mark } from './marks';

export interface KeyEntry {
  text: string;
  swatches: Drawing[];
}

const MOST_SWATCHES = 8;
const MOST_MEANINGS = 3;
const SWATCH = { x: 0, y: 0, w: 1, h: 1 };

export function keyOf(marks: Mark[]): KeyEntry[] {
  const looksOf = new Map<string, Map<string, Mark>>();
  for (const mark of marks) {
    if (!mark.meaning) continue;
    const looks = looksOf.get(mark.meaning) ?? new Map<string, Mark>();
    const look = lookOf(mark);
    const strongest = looks.get(look);
    if (!strongest || (mark.opacity ?? 1) > (strongest.opacity ?? 1)) looks.set(look, mark);
    looksOf.set(mark.meaning, looks);
  }
  // There are only so many colours, so several meanings may look alike.
  const alike = new Map<string, { meanings: string[]; samples: Mark[] }>();
  for (const [meaning, looks] of looksOf) {
    const id = [...looks.keys()].join();
    if (!alike.has(id)) alike.set(id, { meanings: [], samples: [...looks.values()] });
    alike.get(id)?.meanings.push(meaning);
  }
  return [...alike.values()].map(({ meanings, samples }) => {
    const more = meanings.length - MOST_MEANINGS;
    return {
      text: meanings.slice(0, MOST_MEANINGS).join(', ') + (more > 0 ? ` and ${more} more` : ''),
      swatches: samples.slice(0, MOST_SWATCHES).map((mark) => ({ bounds: SWATCH, marks: [swatchOf(mark)] })),
    };
  });
}

function lookOf(mark: Mark): string {
  const shape = mark.kind === 'flag' ? mark.crossed : mark.kind === 'line' && mark.arrow;
  return [mark.kind, shape, mark.fill, mark.stroke, mark.dashed].join();
}

function swatchOf(mark: Mark): Mark {
  const { fill, stroke, dashed, opacity } = mark;
  const style = { fill, stroke, dashed, opacity, width: Math.min(3, mark.width ?? 1) };
  if (mark.kind === 'dot') return { ...mark, x: 0.5, y: 0.5 };
  // The badge on an outline's corner is what tells it, so that goes in the middle.
  if (mark.kind === 'flag')
    return { ...mark, ...SWATCH, ...(!mark.crossed && { x: -1.5, y: -1.5, w: 2, h: 2 }) };
  if (mark.kind !== 'line') return { kind: 'box', ...SWATCH, ...style };
  return {
    ...mark,
    ...style,
    points: [-0.25, 1.25].map((at) => (mark.upright ? { x: 0.5, y: at } : { x: at, y: 0.5 })),
  };
}
