/** Stacked waveform panes as a drawing in pixels, for the screen and for export alike. */
import { ticks } from 'd3-array';
import { sweepUnit } from '../../engine/circuit/units';
import { formatEngineering, formatNumber } from '../../formats/numbers';
import { textWidth } from '../labels';
import type { Drawing, Line, Mark } from '../marks';
import type { Role } from '../palette';
import { layersOf, styleSamples, traceColour, type Sources } from './layers';
import { SCOPE_MARGIN, type Range, type ScopeLayout } from './scope-layout';
import { unitOf } from './traces';

export interface Scope extends Sources {
  layout: ScopeLayout;
  sweepName: string;
  cursors: (number | undefined)[];
  /** Scales each pane to the part in view. */
  fitsHeight: boolean;
}

export const CURSOR_NAMES = ['A', 'B'];

export function formatReading(value: number, unit: string, digits = 4): string {
  return ['dB', '°', '°C'].includes(unit)
    ? `${formatNumber(Number(value.toFixed(3)))}${unit === '°' ? '' : ' '}${unit}`
    : formatEngineering(value, unit, digits);
}

/** With `legends`, the traces' names and the key to line styles are part of the drawing. */
export function drawScope(scope: Scope, legends: boolean): Drawing {
  const { layout, panes, cursors, sweepName } = scope;
  const { size, bottom, range } = layout;
  const at = (x: number, y: number) => ({ x, y: size.height - y });
  const upright = (x: number, style: Partial<Line>): Line => ({
    kind: 'line',
    points: [at(x, 0), at(x, bottom)],
    ...style,
  });

  const xTicks = layout.ticks();
  const marks = xTicks.flatMap((tick): Mark[] => [
    upright(layout.pixelOf(tick), { stroke: 'wash' }),
    {
      kind: 'text',
      ...at(layout.pixelOf(tick), bottom + 12),
      text: tickText(tick, xTicks, sweepUnit(sweepName)),
      align: 'middle',
      fill: 'muted',
    },
  ]);
  marks.push({
    kind: 'text',
    ...at((layout.left + layout.right) / 2, bottom + 28),
    text: sweepName,
    align: 'middle',
    fill: 'muted',
  });
  const edges = layout.columnEdges();
  panes.forEach((traces, pane) => {
    marks.push(...drawPane(scope, traces, pane * layout.paneHeight, edges));
    let x = layout.left;
    for (const text of legends ? traces : []) {
      marks.push({
        kind: 'text',
        ...at(x, pane * layout.paneHeight + 14),
        text,
        align: 'start',
        fill: traceColour(panes, text),
      });
      x += 7 * text.length + 12;
    }
  });
  let end = layout.right;
  for (const sample of legends ? styleSamples(scope, range).reverse() : []) {
    const text = sample.meaning ?? '';
    const start = end - textWidth(text);
    marks.push(
      { kind: 'text', ...at(start, bottom + 28), text, align: 'start', fill: 'muted' },
      { ...sample, points: [start - 32, start - 6].map((x) => at(x, bottom + 28)) },
    );
    end = start - 44;
  }
  cursors.forEach((cursor, index) => {
    if (cursor === undefined || cursor < range[0] || cursor > range[1]) return;
    const x = layout.pixelOf(cursor);
    marks.push(upright(x, { stroke: 'ink', dashed: index > 0 }), {
      kind: 'text',
      ...at(x + 4, bottom - 8),
      text: CURSOR_NAMES[index],
      align: 'start',
    });
  });
  return { bounds: { x: 0, y: 0, w: size.width, h: size.height }, marks };
}

function drawPane(scope: Scope, traces: string[], top: number, edges: number[]): Mark[] {
  const { layout, fitsHeight } = scope;
  const { left, right, size, paneHeight } = layout;
  const layers = traces.flatMap((trace) => layersOf(scope, trace));
  const [low, high] = heightOf(layers.map(({ curve }) => curve.extent(...(fitsHeight ? layout.range : []))));
  const floor = size.height - top - paneHeight;
  const yOf = (value: number) =>
    floor + 8 + ((value - low) / (high - low)) * Math.max(4, paneHeight - SCOPE_MARGIN.legend - 12);
  const level = (y: number, stroke: Role): Line => ({
    kind: 'line',
    points: [
      { x: left, y },
      { x: right, y },
    ],
    stroke,
  });

  const units = new Set(traces.map(unitOf));
  const yTicks = ticks(low, high, Math.max(2, paneHeight / 48));
  const grid = yTicks.flatMap((tick): Mark[] => [
    level(yOf(tick), 'wash'),
    {
      kind: 'text',
      x: left - 6,
      y: yOf(tick),
      text: tickText(tick, yTicks, units.size === 1 ? [...units][0] : ''),
      align: 'end',
      fill: 'muted',
    },
  ]);
  const lines = layers.map(({ curve, style }): Line => ({
    kind: 'line',
    points: curve.outline(edges).map(([x, y]) => ({ x: layout.pixelOf(x), y: yOf(y) })),
    ...style,
  }));
  return [...grid, level(floor, 'faint'), ...lines];
}

function heightOf(extents: Range[]): Range {
  const low = Math.min(...extents.map(([least]) => least));
  const high = Math.max(...extents.map(([, most]) => most));
  if (!(high >= low)) return [0, 1];
  // Rounding noise on a constant is not worth the pane's whole height.
  const spare = high - low > 1e-7 * Math.abs(high) ? 0.03 * (high - low) : Math.abs(high) / 10 || 1;
  return [low - spare, high + spare];
}

/** With as many digits as tell it from its neighbour. */
function tickText(tick: number, all: number[], unit: string): string {
  const digits = Math.ceil(Math.log10(Math.abs(tick / (all[1] - all[0])) + 1)) + 1;
  return formatReading(tick, unit, Math.min(15, Math.max(3, digits || 3)));
}
