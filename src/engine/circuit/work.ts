/** Matrix entries handled in about a millisecond. */
const BURST = 40_000;
/** What an iteration costs however small the matrix, in the same unit. */
const OVERHEAD = 40;

/** What a simulation has done and is doing. Analyses are generators that yield when `spend` says so. */
export class Work {
  readonly stats = {
    unknowns: 0,
    nonzeros: 0,
    factorNonzeros: 0,
    newtonIterations: 0,
    factorisations: 0,
    timeSteps: 0,
    rejectedSteps: 0,
    correctorIterations: 0,
    implicitFallbacks: 0,
    partsRebuilt: 0,
    partsReused: 0,
  };
  phase = 'setting up';
  /** Of the analysis under way. */
  fraction = 0;
  private spent = 0;

  /** For work that cannot yield by itself. */
  add(entries: number): void {
    this.spent += entries;
  }

  /** True when a burst is over. */
  spend(entries: number): boolean {
    this.spent += entries + OVERHEAD;
    if (this.spent < BURST) return false;
    this.spent = 0;
    return true;
  }
}
