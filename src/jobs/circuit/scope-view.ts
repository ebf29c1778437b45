/** What the waveform viewer shows. It is kept in a project's `view`, so reloads, links and exports share it. */
import * as z from 'zod/mini';
import type { Panes } from '../../drawing/waves/layers';
import type { Scope } from '../../drawing/waves/scope';
import { ScopeLayout, type Range } from '../../drawing/waves/scope-layout';
import type { Analysis } from '../../engine/circuit/circuit';
import type { Waves } from '../../engine/circuit/waves';
import type { Size } from '../../engine/geometry';
import type { OptionValues } from '../options';
import type { AnalysisOutline, CircuitModel } from './types';

const FIRST_TRACES = 6;
const FIRST_PLOTS = 4;
const PANES = z.array(z.array(z.string()));

export interface ScopeView {
  index: number;
  analysis: AnalysisOutline;
  panes: Panes;
  range: Range;
  cursors: (number | undefined)[];
}

/** Each kind of analysis has settings of its own. */
export function viewKey(setting: 'panes' | 'from' | 'to' | 'a' | 'b', type: Analysis['type']): string {
  return `${type}.${setting}`;
}

export function readScopeView({ analyses }: CircuitModel, view: OptionValues): ScopeView {
  const chosen =
    Number(view.analysis) in analyses
      ? Number(view.analysis)
      : analyses.findLastIndex(({ type }) => type !== 'op');
  const index = Math.max(0, chosen);
  const analysis = analyses[index];
  const { type, limits, suggested, plotted } = analysis;
  const [from, to, a, b] = (['from', 'to', 'a', 'b'] as const).map((setting) => {
    const value = view[viewKey(setting, type)];
    return typeof value === 'number' && value >= limits[0] && value <= limits[1] ? value : undefined;
  });
  const range: Range = from !== undefined && to !== undefined && from < to ? [from, to] : limits;
  const panes =
    readPanes(view[viewKey('panes', type)]) ??
    (plotted.length > 0 ? plottedPanes(plotted) : firstPanes(suggested.slice(0, FIRST_TRACES), type));
  return { index, analysis, panes, range, cursors: [a, b] };
}

export function scopeOf(model: CircuitModel, view: OptionValues, waves: Waves[], size: Size): Scope {
  const { index, analysis, panes, range, cursors } = readScopeView(model, view);
  const layout = new ScopeLayout(size, panes.length, range, analysis.type === 'ac' && range[0] > 0);
  const overlays = model.overlays.filter(({ type }) => type === analysis.type);
  const steps = byStep(waves);
  const shown = wavesOfStep(waves, view).at(index);
  return {
    layout,
    panes,
    cursors,
    overlays,
    sweepName: analysis.sweepName,
    waves: shown,
    family: steps
      .map((own) => own.at(index))
      .filter((each): each is Waves => each !== shown && each?.type === analysis.type),
    fitsHeight: view.fitHeight === true,
  };
}

function byStep(waves: Waves[]): Waves[][] {
  return [...new Set(waves.map(({ step }) => step))].map((step) =>
    waves.filter((each) => each.step === step),
  );
}

export function chosenStep<Entry extends { step?: number }>(entries: Entry[], view: OptionValues): Entry {
  return entries.find(({ step }) => step === Number(view.step)) ?? entries[0];
}

/** The analyses of the step that is shown in bold. */
export function wavesOfStep(waves: Waves[], view: OptionValues): Waves[] {
  return waves.filter(({ step }) => step === chosenStep(waves, view).step);
}

/** A pane for each different `plot`. */
function plottedPanes(plotted: Panes): Panes {
  return [...new Map(plotted.map((traces) => [traces.join(), traces])).values()].slice(0, FIRST_PLOTS);
}

/** In a frequency response a signal is two traces, its gain and its phase. */
export function tracesFor(signal: string, type: Analysis['type']): string[] {
  return type === 'ac' ? [`db(${signal})`, `phase(${signal})`] : [signal];
}

function firstPanes(signals: string[], type: Analysis['type']): Panes {
  if (type === 'ac') return [0, 1].map((part) => signals.map((signal) => tracesFor(signal, type)[part]));
  if (type === 'tran' && signals.length > 2) return signals.map((signal) => [signal]);
  return ['v', 'i']
    .map((kind) => signals.filter((signal) => signal.startsWith(kind)))
    .filter((pane) => pane.length > 0);
}

function readPanes(text: OptionValues[string]): Panes | undefined {
  try {
    return PANES.safeParse(JSON.parse(String(text))).data;
  } catch {
    return undefined;
  }
}
