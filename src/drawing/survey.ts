/** What the viewer's tools ask of a plan. A scene is a design with the places that it has at the moment. */
import type { Rect } from '../engine/geometry';
import type { Mark } from './marks';

export interface Named {
  name: string;
  kind: 'block' | 'macro' | 'cell' | 'pad' | 'net';
  /** Among its design's list of such things. */
  index: number;
}

export interface Found {
  /** Left out if it has no place. */
  at?: Rect;
  /** What to select; or, for a thing that cannot be selected, what points it out. */
  item?: number;
  marks?: Mark[];
}

export interface NetLayer {
  marks: Mark[];
  /** Which nets these are. */
  note: string;
}

export interface Surveyor<Scene extends { design: unknown }> {
  /** The likeliest to be looked for come first. */
  namesOf: (design: Scene['design']) => Named[];
  locate(scene: Scene, named: Named): Found;
  drawAllNets(scene: Scene, view: Rect): NetLayer;
}
