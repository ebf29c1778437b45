/** Multiplications or entries between two yields: some tens of milliseconds at most. */
export const BURST = 4e6;

/** Runs work that could have paused to its end. */
export function drain<T>(steps: Generator<void, T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
