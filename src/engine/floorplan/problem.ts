import type { Problem } from '../anneal/problem';
import type { Layout } from './layout';
import type { Code } from './packing/representation';

export interface Snapshot {
  layout: Layout;
  /** What packs to the layout, if the problem works on a code. */
  code?: Code;
}

export interface FloorplanProblem extends Problem {
  /** A copy of the accepted state. Taking it does not disturb the search. */
  snapshot(): Snapshot;
}
