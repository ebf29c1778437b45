import type { Rect, Size } from '../geometry';
import type { Range } from './design';

/** Only a reader can find a name that is `repeated` or `unknown`. */
export const VIOLATION_KINDS = [
  'overlap',
  'outside',
  'shape',
  'moved',
  'missing',
  'repeated',
  'unknown',
  'fraction',
  'edge',
  'region',
  'symmetry',
  'aspect',
] as const;

export interface Violation {
  kind: (typeof VIOLATION_KINDS)[number];
  blocks: string[];
  /** Where to mark it. */
  at?: Rect;
  /** The size of a hard block that is placed with another. */
  wanted?: Size;
  /** What a soft block misses: its area, or the range of its height / width as it lies. */
  wantedArea?: number;
  wantedAspect?: Range;
  /** Of a block with a wrong shape that lies turned. */
  turn?: 'allowed' | 'forbidden';
}

/** A heap of n blocks has n²/2 overlaps, so past this many they are only counted. */
export const MAX_VIOLATIONS = 1000;
