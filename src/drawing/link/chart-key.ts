import type { Mark } from '../marks';
import type { Chart } from './charts';

const SPOT = { x: 0, y: 0, w: 1, h: 1 };

/** A mark for each look in the charts, from which their one key is made. */
export function chartKey(charts: Chart[]): Mark[] {
  return charts.flatMap(({ series, spans, bands = [], cursor }): Mark[] => [
    ...series.map(({ label: meaning, colour, style }): Mark =>
      style === 'dots'
        ? {
            kind: 'dot',
            ...SPOT,
            radius: 3,
            fill: colour,
            meaning: bands.length > 0 ? `${meaning} (95% band)` : meaning,
          }
        : { kind: 'line', points: [], stroke: colour, width: 2, dashed: style === 'dashed', meaning },
    ),
    ...spans.map(({ label, colour, strip }): Mark => ({
      kind: 'box',
      ...SPOT,
      fill: colour,
      opacity: strip ? 0.8 : 0.25,
      meaning: label,
    })),
    ...(cursor === undefined
      ? []
      : [{ kind: 'line', points: [], stroke: 'ink', meaning: 'This link' } satisfies Mark]),
  ]);
}
