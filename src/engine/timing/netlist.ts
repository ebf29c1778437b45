/** The combinational logic between ports and flip-flops, flat, with its constraints. Nets and gates are numbers. */
import type { ByEdge, Edge, GateType, Table } from './cells';

/** A primary input, or a flip-flop's output. */
export interface Start {
  net: number;
  /** The port, or `instance/pin`. */
  name: string;
  arrival: ByEdge<number>;
  slew: ByEdge<number>;
}

/** A primary output, or a flip-flop's data input. */
export interface End {
  net: number;
  name: string;
  /** The capturing clock edge less any output delay. Infinity where there is no clock. */
  required: ByEdge<number>;
  /** Taken off `required`. Rows are the data's slew and columns the clock's, which is `clockSlew`. */
  setup?: ByEdge<Table | undefined>;
  clockSlew?: number;
}

/** Paths that match every list given are not timed. */
export interface Exception {
  /** Indices into `starts`. */
  from?: number[];
  /** One net of each list, in order. */
  through: number[][];
  /** Indices into `ends`. */
  to?: number[];
}

export interface Netlist {
  name: string;
  netNames: string[];
  /** Pins and ports together, by `2 × net + edge`. */
  load: Float64Array;
  /** The gate that drives each net, or -1 for a start or a constant. */
  driver: Int32Array;
  constants: { net: number; value: boolean }[];
  types: GateType[];
  /** Gates are in topological order. */
  gateNames: string[];
  gateType: Int32Array;
  gateOutput: Int32Array;
  /** Pin p of gate g reads net `inputs[firstInput[g] + p]`. */
  firstInput: Int32Array;
  inputs: Int32Array;
  starts: Start[];
  ends: End[];
  exceptions: Exception[];
}

/** An edge on a net, which came through `pin` of the net's driver (-1 at a start). */
export interface Hop {
  net: number;
  pin: number;
  edge: Edge;
  arrival: number;
  slew: number;
}

export interface TimedPath {
  start: number;
  end: number;
  hops: Hop[];
  arrival: number;
  slack: number;
}

/** The values of the starts before and after they switch. */
export interface PatternPair {
  before: Uint8Array;
  after: Uint8Array;
}
