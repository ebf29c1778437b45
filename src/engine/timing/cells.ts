/** What a gate computes and how long it takes. Times are in ns and loads in pF. */

/** A pulse no wider than this share of the sum of its two slews dies out, as it does in transistors. */
export const NARROWEST_PULSE = 1 / 1.2;

export const RISE = 0;
export const FALL = 1;
export type Edge = typeof RISE | typeof FALL;
export type ByEdge<T> = [rise: T, fall: T];

/** Row by row over `rows`. Between and beyond the points it is linear. */
export interface Table {
  rows: number[];
  columns: number[];
  values: number[];
}

export type Logic =
  | { op: 'input'; pin: number }
  | { op: 'constant'; value: boolean }
  | { op: 'not'; of: Logic }
  | { op: 'and' | 'or' | 'xor'; of: Logic[] };

/** Rows are the input's slew and columns the load. */
export interface Response {
  delay: Table;
  slew: Table;
}

export interface Arc {
  pin: number;
  sense: 'positive' | 'negative' | 'both';
  /** By the output's edge. An arc may have one edge only. */
  responses: ByEdge<Response | undefined>;
}

/**
 * Both inputs of a two-input unate gate switch the same way. The axes are, slowest first: pin 0's slew, pin 1's slew,
 * the arrival difference, and the load.
 */
export interface PairTable {
  slews: number[];
  /** Pin 1's arrival less pin 0's, as a multiple of the sum of the two slews. */
  differences: number[];
  loads: number[];
  /** From the arrival that decides the output: the first if it is a controlling value, else the last. */
  delay: number[];
  slew: number[];
}

/** One output of a cell. A cell with several outputs is several gates. */
export interface GateType {
  name: string;
  pins: string[];
  output: string;
  /** Without it, any change of an input may move the output. */
  logic?: Logic;
  arcs: Arc[];
  /** By the output's edge. */
  pairs?: ByEdge<PairTable>;
}
