/** What a deck may ask for, so that none can exhaust the page. */
export const LIMITS = {
  includeDepth: 20,
  inclusions: 10_000,
  statements: 5_000_000,
  subcircuitDepth: 100,
  /** Elements and subcircuit instances, once expanded. */
  elements: 2_000_000,
  /** On one K line. */
  coupledInductors: 100,
  steps: 1000,
  sweepPoints: 1_000_000,
  /** Of one formula, with its parameters and functions written out. */
  formulaDepth: 500,
  formulaOperations: 100_000,
};

export function counted(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
