/** The curves of a trace, from this run and from what it is compared with, and the key to their line styles. */
import type { Waves } from '../../engine/circuit/waves';
import type { Line } from '../marks';
import { seriesColour, type Role } from '../palette';
import type { Curve } from './curve';
import type { Range } from './scope-layout';
import { curvesOf } from './traces';

/** Each pane's traces. */
export type Panes = string[][];

export interface Sources {
  panes: Panes;
  waves: Waves | undefined;
  /** The other steps of a stepped deck. */
  family?: Waves[];
  /** The run before. */
  ghost?: Waves;
  /** From raw files. */
  overlays: Waves[];
  emphasised?: string;
}

type Style = Omit<Line, 'kind' | 'points'>;

export function traceColour(panes: Panes, trace: string): Role {
  return seriesColour([...new Set(panes.flat())].indexOf(trace));
}

/** From the back to the front. */
export function layersOf(sources: Sources, trace: string): { curve: Curve; style: Style }[] {
  const { panes, waves, family = [], ghost, overlays, emphasised } = sources;
  const stroke = traceColour(panes, trace);
  const layer = (source: Waves | undefined, meaning: string, style: Style) =>
    curvesOf(trace, source).map((curve) => ({ curve, style: { stroke, meaning, ...style } }));
  const stepped = family.length > 0;
  return [
    ...family.flatMap((other) => layer(other, 'other steps', { opacity: 0.6, width: 0.8 })),
    ...layer(ghost, 'run before', { opacity: 0.8, width: 1.5, dashed: true }),
    ...layer(waves, stepped ? `step ${waves?.step}` : 'this run', {
      width: trace === emphasised ? 3 : stepped ? 2.4 : 1.8,
    }),
    ...overlays.flatMap((overlay) => layer(overlay, 'raw file', { stroke: 'ink', dashed: true, width: 1 })),
  ];
}

/** A sample of each line style that is drawn within `range`. A run that is alone needs none. */
export function styleSamples(sources: Sources, [from, to]: Range): Line[] {
  const samples = new Map<string | undefined, Line>();
  for (const trace of sources.panes.flat())
    for (const { curve, style } of layersOf({ ...sources, emphasised: undefined }, trace))
      if (!samples.has(style.meaning) && curve.outline([from, to]).length > 0)
        samples.set(style.meaning, { kind: 'line', points: [], ...style });
  return samples.size === 1 && samples.has('this run') ? [] : [...samples.values()];
}
