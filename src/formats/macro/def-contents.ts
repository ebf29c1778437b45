/** The statements of a DEF file that bear on placement, as they are written. */
import type { Orientation, Point, Rect } from '../../engine/geometry';

export interface DefPlacement {
  at?: Point;
  fixed: boolean;
  /** Its status is COVER. */
  covers?: boolean;
  orientation: Orientation;
}

/** An entry of a section. `offset` is where its name stands. */
export interface Entry {
  name: string;
  offset: number;
}

export interface DefComponent extends Entry, DefPlacement {
  master: string;
  halo?: { left: number; bottom: number; right: number; top: number; soft: boolean };
  region?: string;
  /** The stretch of text that is its placement, which is empty where one would go. */
  span: [from: number, to: number];
}

export interface DefRow extends Point {
  offset: number;
  site: string;
  orientation: Orientation;
  across: number;
  up: number;
  step?: Point;
}

export interface DefNet {
  name: string;
  pins: { owner: string; pin: string; offset: number }[];
  weight?: number;
}

export interface DefRegion extends Entry {
  boxes: Rect[];
  type?: 'fence' | 'guide';
}

export interface Def {
  name: string;
  unitsPerMicron?: number;
  die: Point[];
  rows: DefRow[];
  components: DefComponent[];
  pins: (Entry & DefPlacement)[];
  nets: DefNet[];
  blockages: (Rect & { owner?: string })[];
  /** Soft and partial ones, which bind nothing. */
  softBlockages: number;
  regions: DefRegion[];
  groups: (Entry & { members: string[]; region?: string })[];
}
