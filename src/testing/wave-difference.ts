/** How far one simulator's result is from another's. */
import type { Waves } from '../engine/circuit/waves';

export interface Difference {
  type: Waves['type'];
  signal: string;
  /**
   * A fraction: of the value, for an operating point; of the largest magnitude, for `ac`; of the period, for an
   * oscillator; and otherwise the RMS difference over the swing.
   */
  error: number;
}

/** A value or a swing smaller than these is judged as if it were this large. */
const LEAST_VOLTS = 1e-3;
const LEAST_AMPERES = 1e-6;

/** Compares node voltages, and outside a transient the currents of sources and inductors too. */
export function worstDifference(waves: Waves, reference: Waves, oscillator?: string): Difference {
  const { type } = waves;
  if (oscillator && type === 'tran') {
    return {
      type,
      signal: oscillator,
      error: Math.abs(period(waves, oscillator) / period(reference, oscillator) - 1),
    };
  }
  const shared = Object.keys(waves.signals).filter((name) => name in reference.signals);
  const compared = shared.filter((name) => type !== 'tran' || name.startsWith('v('));
  if (compared.length === 0) throw new Error(`The two ${type} results have no signal in common.`);
  const differences = compared.map((signal) => ({
    type,
    signal,
    error: signalError(waves, reference, signal),
  }));
  return differences.reduce((worst, each) =>
    each.error <= worst.error || Number.isNaN(worst.error) ? worst : each,
  );
}

export function signalError(waves: Waves, reference: Waves, name: string): number {
  const [ours, theirs] = [waves.signals[name], reference.signals[name]];
  const least = name.startsWith('v(') ? LEAST_VOLTS : LEAST_AMPERES;
  const [low, high] = range(theirs);
  if (waves.type === 'tran')
    return rmsOverTime(waves.sweep, ours, reference.sweep, theirs) / Math.max(high - low, least);
  if (ours.length !== theirs.length) return Infinity;
  const gaps = ours.map((value, k) => Math.abs(value - theirs[k]));
  if (waves.type !== 'dc') return range(gaps)[1] / Math.max(high, -low, least);
  return (
    Math.sqrt(gaps.reduce((total, gap) => total + gap * gap, 0) / gaps.length) / Math.max(high - low, least)
  );
}

function range(values: Float64Array): [number, number] {
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

/** Both are taken as straight between their points, so the integral over the union of their times is exact. */
function rmsOverTime(timesA: Float64Array, a: Float64Array, timesB: Float64Array, b: Float64Array): number {
  const start = Math.max(timesA[0], timesB[0]);
  const times = Float64Array.from([...timesA, ...timesB].filter((time) => time >= start)).sort();
  const [atA, atB] = [resample(timesA, a, times), resample(timesB, b, times)];
  let integral = 0;
  for (let k = 1; k < times.length; k++) {
    const [before, after] = [atA[k - 1] - atB[k - 1], atA[k] - atB[k]];
    integral += ((times[k] - times[k - 1]) * (before * before + before * after + after * after)) / 3;
  }
  return Math.sqrt(integral / (times[times.length - 1] - start));
}

export function resample(times: Float64Array, values: Float64Array, at: Float64Array): Float64Array {
  let next = 1;
  return at.map((time) => {
    while (next < times.length - 1 && times[next] < time) next++;
    const fraction = Math.min(1, (time - times[next - 1]) / (times[next] - times[next - 1]) || 0);
    return values[next - 1] + fraction * (values[next] - values[next - 1]);
  });
}

/** The mean time between rises through mid-swing, leaving out the first. */
export function period({ sweep, signals }: Waves, name: string): number {
  const values = signals[name];
  const [low, high] = range(values);
  const level = (low + high) / 2;
  const rises: number[] = [];
  for (let k = 1; k < values.length; k++) {
    if (values[k - 1] >= level || values[k] < level) continue;
    rises.push(sweep[k] - ((sweep[k] - sweep[k - 1]) * (values[k] - level)) / (values[k] - values[k - 1]));
  }
  return (rises[rises.length - 1] - rises[1]) / (rises.length - 2);
}
