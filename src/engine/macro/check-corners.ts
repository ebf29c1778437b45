/** A component with no master has no size, but it surely covers the unit square at its lower-left corner. */
import type { Point } from '../geometry';
import type { Solid } from './check-overlaps';

export interface Corner extends Point {
  name: string;
  fixed: boolean;
}

const FIRM = { flipX: false, flipY: false, turn: false };

/** It may be a filler, so no halo is held against it. */
export function solidAt({ name, fixed, x, y }: Corner): Solid {
  return {
    component: { name, fixed, kind: 'cell', role: 'filler', w: 1, h: 1, orientation: 'N', may: FIRM },
    box: { x, y, w: 1, h: 1 },
    slack: 0,
  };
}
