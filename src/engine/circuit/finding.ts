export interface Finding {
  severity: 'error' | 'warning';
  message: string;
  /** An index into the circuit's elements. */
  element?: number;
}

/** Ends one analysis. */
export class AnalysisFailure extends Error {
  constructor(
    message: string,
    readonly element?: number,
  ) {
    super(message);
  }
}

const MOST_NAMES = 8;

export function listNames(names: string[]): string {
  const shown = names.slice(0, MOST_NAMES).join(', ');
  return names.length > MOST_NAMES ? `${shown} and ${names.length - MOST_NAMES} more` : shown;
}

export function shortNumber(value: number): string {
  return String(Number(value.toPrecision(5)));
}
