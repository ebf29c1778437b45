/** Everything that is asked about one link: its curves, their Monte Carlo check, and sweeps of its shape. */
import { indices } from '../numeric';
import { arrivalsOf, type Arrivals } from './arrivals';
import { MonteCarlo, type Estimate } from './checker';
import { errorRateOf, throughput } from './error-rate';
import { limitsOf, type Limits } from './limits';
import { reciprocal, resized, type Element, type Link, type Region } from './link';
import { worstCaseRegion } from './worst-case';

export type SweepKind = 'stages' | 'wire' | 'length';

export interface Question {
  link: Link;
  /** The same wire with the other element. */
  rival: Link;
  /** By default the fastest reliable clock, or failing that the one of peak throughput. */
  ghz?: number;
  targetBer: number;
  guardSigmas: number;
  trials: number;
  seed: number;
  sweeps: SweepKind[];
  maxStages: number;
  /** The whole wire, for the length sweep. */
  totalPs: number;
}

export interface SweepPoint extends Record<Element, Limits> {
  stages: number;
  wirePs: number;
}

export interface Findings extends Limits {
  element: Element;
  stages: number;
  wirePs: number;
  targetBer: number;
  ghz: number;
  ber: number;
  gbps: number;
  worstCase: Region | null;
  /** From the length sweep: the stage counts of greatest throughput, at any BER and within the target. */
  bestStages?: { peak: number; reliable: number | null };
  /** The first point is at `ghz`. */
  monteCarlo: { trials: number; seed: number; points: Estimate[] };
  curve: { ghz: number[] } & Record<Element, number[]>;
  arrivals: Arrivals;
  sweeps: Partial<Record<SweepKind, SweepPoint[]>>;
}

const CURVE_POINTS = 120;
const CURVE_POINTS_PER_ESTIMATE = 5;
const WIRE_POINTS = 16;
const STAGE_CROSSINGS_PER_BURST = 4000;

export function analyse({ link, rival, targetBer, guardSigmas, seed, ...question }: Question): Findings {
  const limits = limitsOf(link, targetBer);
  const worstCase = worstCaseRegion(link, guardSigmas);
  const ghz = question.ghz ?? limits.reliable?.maxGhz ?? limits.peakGhz;
  const ber = errorRateOf(link)(reciprocal(ghz));
  const peaks = [limits.peakGhz, limitsOf(rival, targetBer).peakGhz];
  const edges = [limits.reliable, worstCase].flatMap((region) =>
    region ? [region.minGhz, region.maxGhz] : [],
  );
  const from = Math.min(
    0.65 * Math.min(...peaks),
    ...[ghz, ...edges].filter(Boolean).map((edge) => 0.95 * edge),
  );
  const to = Math.max(1.25 * Math.max(...peaks), 1.05 * ghz);
  const axis = indices(CURVE_POINTS + 1).map((at) => from + ((to - from) * at) / CURVE_POINTS);
  return {
    element: link.element,
    stages: link.stages,
    wirePs: link.wire.mean,
    targetBer,
    ghz,
    ber,
    gbps: throughput(ghz, ber),
    ...limits,
    worstCase,
    monteCarlo: { trials: 0, seed, points: [] },
    curve: { ghz: axis, ...byElement(link, rival, (one) => axis.map(reciprocal).map(errorRateOf(one))) },
    arrivals: arrivalsOf(link, reciprocal(ghz)),
    sweeps: {},
  };
}

/** Adds the sweeps and the Monte Carlo check to `findings` in short bursts, and yields the share that is done. */
export function* deepen(question: Question, findings: Findings): Generator<number, void> {
  const { link, rival, trials, seed, targetBer } = question;
  const shapes = question.sweeps.flatMap((kind) =>
    shapesOf(kind, question).map((shape) => ({ kind, ...shape })),
  );
  const burst = Math.ceil(STAGE_CROSSINGS_PER_BURST / link.stages);
  const bursts = shapes.length + Math.ceil(trials / burst);
  let done = 0;
  for (const { kind, stages, wirePs } of shapes) {
    const limits = byElement(link, rival, (one) => limitsOf(resized(one, stages, wirePs), targetBer));
    const points = (findings.sweeps[kind] ??= []);
    points.push({ stages, wirePs, ...limits });
    if (kind === 'length') findings.bestStages = bestOf(points, link.element);
    yield ++done / bursts;
  }
  const checked = findings.curve.ghz.filter((_, at) => at % CURVE_POINTS_PER_ESTIMATE === 0);
  const sender = new MonteCarlo(link, [findings.ghz, ...checked], seed);
  while (sender.trials < trials) {
    sender.send(Math.min(burst, trials - sender.trials));
    findings.monteCarlo = { trials: sender.trials, seed, points: sender.estimates() };
    yield ++done / bursts;
  }
}

function byElement<T>(link: Link, rival: Link, of: (link: Link) => T): Record<Element, T> {
  const [dff, latch] = link.element === 'dff' ? [link, rival] : [rival, link];
  return { dff: of(dff), latch: of(latch) };
}

function shapesOf(kind: SweepKind, { link, maxStages, totalPs }: Question) {
  if (kind === 'wire') {
    const pitch = Math.max(20, (1.5 * link.wire.mean) / (WIRE_POINTS - 1));
    return indices(WIRE_POINTS).map((at) => ({ stages: link.stages, wirePs: at * pitch }));
  }
  return indices(maxStages).map((at) => ({
    stages: at + 1,
    wirePs: kind === 'length' ? totalPs / (at + 1) : link.wire.mean,
  }));
}

function bestOf(points: SweepPoint[], element: Element): Findings['bestStages'] {
  const best = (figure: 'peakGbps' | 'reliableGbps') =>
    points.reduce((a, b) => ((b[element][figure] ?? 0) > (a[element][figure] ?? 0) ? b : a));
  const reliable = best('reliableGbps');
  return { peak: best('peakGbps').stages, reliable: reliable[element].reliable && reliable.stages };
}
