/** What the generators of circuits have in common. */

export interface Setting {
  label: string;
  least: number;
  most: number;
  /** A size that runs in a moment. */
  small: number;
  /** The size in the paper. */
  paper: number;
}

export type Sizes = Record<string, number>;

export interface CircuitSize {
  nodes: number;
  transistors: number;
  couplings: number;
}

export interface Family {
  title: string;
  settings: Record<string, Setting>;
  /** The lines that stay in the user's own file. */
  controls: string[];
  size(sizes: Sizes): CircuitSize;
  lines(sizes: Sizes): string[];
}

export function presetOf({ settings }: Family, preset: 'small' | 'paper'): Sizes {
  return Object.fromEntries(Object.entries(settings).map(([name, setting]) => [name, setting[preset]]));
}

export function admits({ least, most }: Setting, value: number): boolean {
  return Number.isInteger(value) && value >= least && value <= most;
}

export function written(value: number): string {
  return String(Number(value.toPrecision(7)));
}
