import type { Packing } from '../../drawing/macro/mp-tree';
import type { Positions } from '../../drawing/macro/placement';
import type { PlacedBlock } from '../../engine/floorplan/design';
import type { PlacementFigures } from '../../engine/macro/checker';
import type { Given } from '../given';
import type { MacroOptions } from './options';

/** What is not placed has NaN for its centre. */
export interface MacroPicture extends Positions {
  packing?: Packing;
  stages: { name: string; hpwl: number }[];
}

export interface MacroResult extends PlacementFigures, Partial<Given> {
  /** The unit of length in metres, where the input tells it. */
  unit?: number;
  /** How many cells a plan of macros has yet to place. The verdict and the wirelength leave them out. */
  unplacedCells?: number;
  /** How many components are left out because no LEF file has their masters. */
  withoutMaster?: number;
  stages: MacroPicture['stages'];
  /** The mean distance of a macro from the global placement. */
  displacement: number;
  moves: number;
  seconds: number;
  seed: number;
  schedule: string;
  method: MacroOptions['method'];
  blocks: PlacedBlock[];
  /** Not in the JSON. */
  picture: MacroPicture;
}
