import type { Problem } from '../anneal/problem';
import type { Boxes } from './boxes';

export interface TemporalProblem extends Problem {
  /** A copy of the accepted state, with the data of its T-tree if the problem works on one. */
  snapshot(): { boxes: Boxes; tree?: Int32Array<ArrayBuffer> };
}
