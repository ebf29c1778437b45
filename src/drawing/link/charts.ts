/** The link's plots as data, which the screen and the SVG export both draw. */
import type { Estimate } from '../../engine/link/checker';
import { throughput } from '../../engine/link/error-rate';
import type { Limits } from '../../engine/link/limits';
import type { Element, Region } from '../../engine/link/link';
import type { Findings, SweepKind } from '../../engine/link/study';
import type { Colour } from '../palette';

export interface Curve {
  x: number[];
  y: number[];
  colour: Colour;
  label?: string;
  style?: 'line' | 'dashed' | 'dots' | 'line-dots';
}

export interface Chart {
  title: string;
  x: { label: string; domain: [number, number] };
  y: { log?: boolean; domain: [number, number] };
  series: Curve[];
  /** Named stretches of x. A strip is drawn along the foot, beside the full-height shade. */
  spans: { from: number; to: number; label: string; colour: Colour; strip?: boolean }[];
  /** Outlines of confidence bands. */
  bands?: { x: number[]; y: number[] }[];
  cursor?: number;
}

export const ELEMENT_NAMES: Record<Element, string> = { dff: 'Flip-flops', latch: 'Latches' };
export const ELEMENT_COLOURS: Record<Element, Colour> = { dff: 'series0', latch: 'series1' };
const ELEMENTS = ['dff', 'latch'] as const;
const LEAST_BER = 1e-15;

export function frequencyCharts(findings: Findings): Chart[] {
  const { curve, element, targetBer, reliable, worstCase } = findings;
  const domain: [number, number] = [curve.ghz[0], curve.ghz[curve.ghz.length - 1]];
  const span = (region: Region | null, label: string, colour: Colour, strip = false) =>
    region ? [{ from: Math.max(domain[0], region.minGhz), to: region.maxGhz, label, colour, strip }] : [];
  const shared = {
    x: { label: 'Clock (GHz)', domain },
    spans: [...span(reliable, 'Reliable', 'series2'), ...span(worstCase, 'Worst case', 'series6', true)],
    cursor: findings.ghz,
  };
  const curves = (of: (ghz: number, ber: number) => number) =>
    ELEMENTS.map((one): Curve => ({
      x: curve.ghz,
      y: curve[one].map((ber, at) => of(curve.ghz[at], ber)),
      colour: ELEMENT_COLOURS[one],
      label: ELEMENT_NAMES[one],
      style: one === element ? 'line' : 'dashed',
    }));
  const lowest = Math.max(LEAST_BER, Math.min(...curve[element]) / 10);
  const floor = 10 ** Math.floor(Math.log10(Math.min(lowest, targetBer / 10)));
  const points = findings.monteCarlo.points.slice(1);
  const seen = points.filter(({ errors }) => errors > 0);
  const estimates: Curve = {
    x: seen.map(({ ghz }) => ghz),
    y: seen.map(({ ber }) => ber),
    colour: 'ink',
    label: 'Monte Carlo',
    style: 'dots',
  };
  const rates = curves(throughput);
  return [
    {
      ...shared,
      title: 'Bit error rate (BER)',
      y: { log: true, domain: [floor, 1] },
      series: [
        ...curves((_, ber) => Math.max(ber, 1e-99)),
        { x: domain, y: [targetBer, targetBer], colour: 'series2', label: 'Target', style: 'dashed' },
        ...(seen.length > 0 ? [estimates] : []),
      ],
      bands: confidenceBands(points),
    },
    { ...shared, title: 'Throughput (Gb/s)', y: fromZero(rates), series: rates },
  ];
}

/** A band breaks off where no bit was lost, as a logarithmic axis has no place for that. */
function confidenceBands(points: Estimate[]): Chart['bands'] {
  const runs: Estimate[][] = [[]];
  for (const point of points) {
    if (point.errors > 0) runs[runs.length - 1].push(point);
    else runs.push([]);
  }
  return runs
    .filter((run) => run.length > 1)
    .map((run) => ({
      x: [...run, ...run.toReversed()].map(({ ghz }) => ghz),
      y: [...run.map(({ low }) => low), ...run.toReversed().map(({ high }) => high)],
    }));
}

export function sweepCharts(findings: Findings, kind: SweepKind): Chart[] {
  const points = findings.sweeps[kind] ?? [];
  if (points.length === 0) return [];
  const x = points.map(({ stages, wirePs }) => (kind === 'wire' ? wirePs : stages));
  const label = {
    stages: `Stages, each of ${Math.round(findings.wirePs)} ps`,
    wire: 'Wire delay per stage (ps)',
    length: `Stages, sharing ${Math.round(points[0].wirePs)} ps of wire`,
  }[kind];
  const curve = (element: Element, of: (limits: Limits) => number): Curve => ({
    x,
    y: points.map((point) => of(point[element])),
    colour: ELEMENT_COLOURS[element],
    label: ELEMENT_NAMES[element],
    style: 'line-dots',
  });
  const best = kind === 'length' ? findings.bestStages : undefined;
  const mark = (stages: number | null | undefined, name: string, colour: Colour) =>
    stages ? [{ from: stages - 0.4, to: stages + 0.4, label: `${name}: ${stages}`, colour }] : [];
  const isOnSweep = Math.abs((findings.stages * findings.wirePs) / points[0].wirePs - 1) < 1e-3;
  const chart = (title: string, series: Curve[], spans: Chart['spans']): Chart => ({
    title,
    x: { label, domain: [x[0], x[x.length - 1]] },
    y: fromZero(series),
    series,
    spans,
    cursor: {
      stages: findings.stages,
      wire: findings.wirePs,
      length: isOnSweep ? findings.stages : undefined,
    }[kind],
  });
  const width = ({ reliable }: Limits) => (reliable ? reliable.maxGhz - reliable.minGhz : 0);
  const peaks = ELEMENTS.map((element) => curve(element, ({ peakGbps }) => peakGbps));
  return [
    chart('Peak throughput (Gb/s)', peaks, mark(best?.peak, 'Best', 'series6')),
    chart(
      'Width of the reliable region (GHz)',
      [curve(findings.element, width)],
      mark(best?.reliable, 'Best reliable', 'series2'),
    ),
  ];
}

function fromZero(series: Curve[]): Chart['y'] {
  return { domain: [0, 1.1 * Math.max(...series.flatMap(({ y }) => y)) || 1] };
}
