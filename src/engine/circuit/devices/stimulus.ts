/** The waveforms of independent sources. */
import type { Stimulus } from '../circuit';

export interface Waveform {
  at(time: number): number;
  /** The first time after `time` at which the slope jumps, or infinity. */
  nextCorner(time: number): number;
  /** The time until which it is known to keep the value that it has at `time`. */
  restsUntil?(time: number): number;
}

type Shape<Name> = Extract<Stimulus, { shape: Name }>;

/** Straight lines between points. The part from `repeatFrom` to the last point repeats for ever. */
class Polyline implements Waveform {
  private readonly period: number;

  constructor(
    private readonly times: number[],
    private readonly values: number[],
    private readonly delay: number,
    private readonly repeatFrom = Infinity,
  ) {
    this.period = times[times.length - 1] - repeatFrom;
  }

  at(time: number): number {
    const { times, values } = this;
    const local = time - this.shift(time);
    const next = this.firstAfter(local);
    if (next === 0) return values[0];
    if (next === times.length) return values[next - 1];
    const fraction = (local - times[next - 1]) / (times[next] - times[next - 1]);
    return values[next - 1] + fraction * (values[next] - values[next - 1]);
  }

  nextCorner(time: number): number {
    const shift = this.shift(time);
    const next = this.firstAfter(time - shift);
    return next < this.times.length ? shift + this.times[next] : Infinity;
  }

  restsUntil(time: number): number {
    const { times, values } = this;
    const shift = this.shift(time);
    const next = this.firstAfter(time - shift);
    if (next === times.length) return this.period > 0 ? time : Infinity;
    // It stops just short of the corner, where rounding decides which line applies.
    return next === 0 || values[next] === values[next - 1] ? (shift + times[next]) * (1 - 1e-12) : time;
  }

  private shift(time: number): number {
    const beyond = time - this.delay - this.repeatFrom;
    return this.delay + (this.period > 0 && beyond > 0 ? Math.floor(beyond / this.period) * this.period : 0);
  }

  private firstAfter(time: number): number {
    let low = 0;
    let high = this.times.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.times[middle] > time) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}

function pulse({ low, high, delay, rise, fall, width, period }: Shape<'pulse'>, step: number, stop: number) {
  const top = rise || step;
  const end = top + (width ?? stop);
  const times = [0, top, end, end + (fall || step)];
  const values = [low, high, high, low];
  const once = new Polyline(times, values, delay);
  if (!period) return once;
  const kept = times.filter((time) => time < period);
  return new Polyline(
    [...kept, period],
    [...values.slice(0, kept.length), once.at(delay + period)],
    delay,
    0,
  );
}

function sine(
  { offset, amplitude, frequency, delay, damping, degrees }: Shape<'sin'>,
  stop: number,
): Waveform {
  const angular = 2 * Math.PI * (frequency || 1 / stop);
  const phase = (degrees * Math.PI) / 180;
  return {
    at(time) {
      const elapsed = Math.max(0, time - delay);
      return offset + amplitude * Math.exp(-damping * elapsed) * Math.sin(angular * elapsed + phase);
    },
    nextCorner: (time) => (time < delay ? delay : Infinity),
  };
}

function exponential(shape: Shape<'exp'>, step: number): Waveform {
  const { low, high, riseDelay, riseTime, fallTime, fallDelay = riseDelay + step } = shape;
  const approach = (elapsed: number, constant: number) =>
    elapsed > 0 ? -Math.expm1(-elapsed / constant) : 0;
  return {
    at: (time) =>
      low +
      (high - low) *
        (approach(time - riseDelay, riseTime || step) - approach(time - fallDelay, fallTime || step)),
    nextCorner: (time) => (time < riseDelay ? riseDelay : time < fallDelay ? fallDelay : Infinity),
  };
}

/** `step` and `stop` are those of the transient analysis. */
export function waveformOf(stimulus: Stimulus, step: number, stop: number): Waveform {
  if (stimulus.shape === 'pulse') return pulse(stimulus, step, stop);
  if (stimulus.shape === 'sin') return sine(stimulus, stop);
  if (stimulus.shape === 'exp') return exponential(stimulus, step);
  return new Polyline(stimulus.times, stimulus.values, stimulus.delay, stimulus.repeatFrom);
}
