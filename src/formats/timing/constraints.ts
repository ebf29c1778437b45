/** What SDC says of a design, in ns and pF. Ports, instances and nets are numbered as in the `Design`. */
import type { ByEdge, Edge } from '../../engine/timing/cells';
import type { Place } from '../source';

export interface Clock {
  name: string;
  period: number;
  edges: ByEdge<number>;
  /** A virtual clock has none. */
  nets: number[];
  slew: number;
  uncertainty: number;
}

export type Partly = ByEdge<number | undefined>;

export interface PortDelay {
  /** An index into `clocks`, or -1. */
  clock: number;
  edge: Edge;
  delay: Partly;
}

export interface Unapplied {
  place: Place;
  text: string;
  reason: string;
}

export interface FalsePath {
  /** Keys such as `port#3`, `pin#17`, `cell#4` and `clock#0`. */
  from?: Set<string>;
  through: number[][];
  to?: Set<string>;
  place: Place;
  text: string;
}

export class Constraints {
  readonly clocks: Clock[] = [];
  readonly inputDelays = new Map<number, PortDelay>();
  readonly outputDelays = new Map<number, PortDelay>();
  readonly inputSlews = new Map<number, Partly>();
  readonly pinLoads = new Map<number, Partly>();
  readonly wireLoads = new Map<number, Partly>();
  readonly netLoads = new Map<number, Partly>();
  readonly falsePaths: FalsePath[] = [];
  readonly unapplied: Unapplied[] = [];
}
