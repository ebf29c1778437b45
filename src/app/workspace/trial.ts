/** A trial is one press of Run: a lane per chain, rival or seed. */
import { compareOutcomes, DEFAULT_SEED, laneOptions, mergeChains } from '../../jobs/chains';
import type { JobInput, JobTypes, Outcome } from '../../jobs/job';
import type { Field, OptionValues } from '../../jobs/options';
import type { AnyBench } from '../bench';
import type { Mode } from '../project/format';
import { Timeline, type Axis } from './timeline';

export interface LanePlan {
  label: string;
  options: OptionValues;
}

export interface Lane extends LanePlan {
  model: unknown;
  timeline: Timeline<unknown>;
  outcome?: Outcome<JobTypes['result']>;
  /** How far it had come, from 0 to 1, if it was stopped before its end. */
  stoppedAt?: number;
}

export interface Setup extends JobInput {
  mode: Mode;
  rivals: OptionValues[];
  seeds: number;
}

export interface Trial {
  /** Counts from 1. */
  number: number;
  name: string;
  setup: Setup;
  /** Options that held for this trial only. */
  overrides: OptionValues;
  lanes: Lane[];
  /** Its one lane is no search, but the verdict on the file that the lane is named for. */
  brought?: true;
  /** That lane, in each later search on the same files. */
  toBeat?: Lane;
  /** Where the lanes are parts of one run, and not rivals. */
  merge?: AnyBench['spec']['merge'];
}

/** Rivals differ in how many moves they would choose, so without a budget each gets this many seconds. */
export const RACE_SECONDS = 3;
/** For the pictures of all the lanes of a trial together. */
export const TRIAL_BYTES = 32 * 2 ** 20;

export function planLanes(
  { mode, options, rivals, seeds }: Setup,
  fields: Field[],
  parts?: OptionValues[],
): LanePlan[] {
  if (parts || mode === 'run') {
    const kind = parts ? 'Part' : 'Chain';
    return laneOptions(options, parts).map((own, index) => ({ label: `${kind} ${index + 1}`, options: own }));
  }
  const single = { ...options, workers: undefined };
  if (mode === 'seeds') {
    const first = Number(options.seed ?? DEFAULT_SEED);
    return Array.from({ length: seeds }, (_, at) => ({
      label: `Seed ${first + at}`,
      options: { ...single, seed: first + at },
    }));
  }
  return (rivals.length > 0 ? rivals : [{}]).map((rival) => {
    const own = withChanges(single, rival, fields);
    const budget = own.moves === undefined ? { seconds: own.seconds ?? RACE_SECONDS } : {};
    return { label: describeOptions(rival, fields) || 'As set', options: { ...own, ...budget } };
  });
}

/** Applies changes, and clears the options that they exclude or reset. */
export function withChanges(options: OptionValues, changes: OptionValues, fields: Field[]): OptionValues {
  const excluded = fields.flatMap(({ name, excludes = [], resets = [] }) => [
    ...(changes[name] === undefined ? [] : excludes),
    ...(name in changes && changes[name] !== options[name] ? resets : []),
  ]);
  const kept = Object.entries(options).filter(([name]) => !excluded.includes(name));
  const merged = Object.entries({ ...Object.fromEntries(kept), ...changes });
  return Object.fromEntries(merged.filter(([, value]) => value !== undefined));
}

export function describeOptions(options: OptionValues, fields: Field[]): string {
  const parts = Object.entries(options).flatMap(([name, value]) => {
    const field = fields.find((candidate) => candidate.name === name);
    if (!field || value === undefined) return [];
    if (name === 'formula') return [`T = ${value}`];
    if (field.kind === 'choice' || field.kind === 'text')
      return [field.choices?.[String(value)] ?? String(value)];
    const label = field.label.replace(/^[A-Z](?=[a-z]+(?:[ ,]|$))/, (capital) => capital.toLowerCase());
    if (field.kind === 'switch') return [value ? label : `${label} off`];
    const shown = field.unit === '%' ? `${Number((100 * Number(value)).toPrecision(6))}%` : String(value);
    return [`${label} ${shown}`];
  });
  return parts.join(', ');
}

export function createLanes(plans: LanePlan[], models: unknown[], bench: AnyBench): Lane[] {
  return plans.map((plan, index) => ({
    ...plan,
    model: models[index] ?? models[0],
    timeline: new Timeline(TRIAL_BYTES / plans.length, bench.createJoiner?.()),
  }));
}

/** The finished lane with the best result; the first while none has finished. */
export function leadingLane({ lanes }: Trial): number {
  const finished = lanes.flatMap(({ outcome }, index) => (outcome ? [{ ...outcome, index }] : []));
  return finished.toSorted(compareOutcomes)[0]?.index ?? 0;
}

const merged = new WeakMap<Trial, { count: number; result: JobTypes['result'] }>();

/** A lane's result. That of a plain run is its best chain's, as on the command line. */
export function resultOf(trial: Trial, lane: number): JobTypes['result'] | undefined {
  const { outcome } = trial.lanes[lane];
  if (!outcome || trial.setup.mode !== 'run') return outcome?.result;
  const outcomes = trial.lanes.flatMap((chain) => chain.outcome ?? []);
  const known = merged.get(trial);
  if (known?.count === outcomes.length) return known.result;
  const { result } = trial.merge?.(outcomes, trial.lanes.length) ?? mergeChains(outcomes);
  merged.set(trial, { count: outcomes.length, result });
  return result;
}

/** From 0 to 1. */
export function progressOf({ lanes }: Trial): number {
  const shares = lanes.map(
    (lane) => lane.stoppedAt ?? (lane.outcome ? 1 : (lane.timeline.last?.progress ?? 0)),
  );
  return shares.reduce((total, share) => total + share, 0) / lanes.length;
}

function ranToEnd(lane: Lane): boolean {
  return lane.outcome !== undefined && lane.stoppedAt === undefined;
}

/** For a trial that is over: how far it came, unless every lane ran to its end. */
export function stoppedAt(trial: Trial): number | undefined {
  return trial.lanes.every(ranToEnd) ? undefined : progressOf(trial);
}

/** As "13%". Short of the end, it never reads 100%. */
export function formatProgress(share: number): string {
  return `${Math.min(99, Math.floor(100 * share))}%`;
}

/** How far the furthest lane has come. */
export function extentOf({ lanes }: Trial, axis: Axis): number {
  return Math.max(...lanes.map(({ timeline }) => timeline.last?.[axis] ?? 0));
}
