import { geometricMix } from '../numeric';

/** What a schedule knows when it sets the temperature of step `n`, counted from 1. */
export interface StepContext {
  n: number;
  /** Temperature, fraction of moves accepted and mean |Δcost| of the step before. */
  temperature: number;
  acceptance: number;
  meanChange: number;
}

export interface Schedule {
  /** The budget is divided equally among this many temperatures. */
  steps: number;
  temperature(context: StepContext): number;
  /** Set by schedules that read `meanChange`, which rules out abandoning an evaluation early. */
  needsExactCost?: boolean;
  /** Names the part of the schedule that step `n` lies in. */
  phase?(n: number): string;
}

/** T1 = -Δavg / ln P: the temperature at which an average uphill move is accepted with probability P. */
export function initialTemperature(meanUphill: number, acceptance: number): number {
  return -meanUphill / Math.log(acceptance);
}

/** Kirkpatrick's schedule: Tn = T1 · ratio^(n-1). */
export function classic(first: number, ratio: number, steps: number): Schedule {
  return { steps, temperature: ({ n }) => first * ratio ** (n - 1) };
}

/** Geometric cooling between two given temperatures. */
export function geometric(first: number, last: number, steps: number): Schedule {
  return classic(first, first > 0 ? geometricMix(1, last / first, 1 / Math.max(1, steps - 1)) : 1, steps);
}

export function greedy(steps: number): Schedule {
  return { steps, temperature: () => 0 };
}

/** Fast-SA (Chen and Chang): T1, then T1·⟨Δcost⟩/(n·c) up to step k, then T1·⟨Δcost⟩/n. */
export function fastSa(first: number, c: number, k: number, steps: number): Schedule {
  return {
    steps,
    needsExactCost: true,
    temperature: ({ n, meanChange }) => (n === 1 ? first : (first * meanChange) / (n <= k ? n * c : n)),
    phase: (n) => (n === 1 ? 'random search' : n <= k ? 'pseudo-greedy' : 'hill climbing'),
  };
}

/** Lam and Delosme's ideal acceptance rate, in Swartz's form: fall to 0.44, hold, fall towards 0. */
export function lamAcceptance(progress: number): number {
  if (progress < 0.15) return 0.44 + 0.56 * 560 ** (-progress / 0.15);
  if (progress < 0.65) return 0.44;
  return 0.44 * 440 ** (-(progress - 0.65) / 0.35);
}

export const LAM_STEPS = 2000;
const LAM_NUDGE = 0.98;

/** Steers the temperature so that the acceptance rate follows `lamAcceptance`. */
export function lam(first: number): Schedule {
  return {
    steps: LAM_STEPS,
    temperature: ({ n, temperature, acceptance }) => {
      if (n === 1) return first;
      return acceptance > lamAcceptance(n / LAM_STEPS) ? temperature * LAM_NUDGE : temperature / LAM_NUDGE;
    },
  };
}

export type TemperatureFormula = (variables: {
  n: number;
  N: number;
  T0: number;
  T: number;
  a: number;
}) => number;

/** A user's formula. Where it is negative or undefined the step is greedy. */
export function fromFormula(formula: TemperatureFormula, first: number, steps: number): Schedule {
  return {
    steps,
    temperature: ({ n, temperature, acceptance }) => {
      const value = formula({ n, N: steps, T0: first, T: n === 1 ? first : temperature, a: acceptance });
      return value > 0 ? Math.min(value, Number.MAX_VALUE) : 0;
    },
  };
}
