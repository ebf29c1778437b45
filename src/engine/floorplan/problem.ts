import type { Problem } from '../anneal/problem';
import type { Layout } from './layout';

export interface Snapshot {
  layout: Layout;
  /** The links of the B*-tree behind the layout, if the problem works on one. */
  tree?: Int32Array<ArrayBuffer>;
}

export interface FloorplanProblem extends Problem {
  /** A copy of the accepted state. Taking it does not disturb the search. */
  snapshot(): Snapshot;
}
