import type { MixedDesign } from '../../engine/macro/design';
import type { Place, SourceFile } from '../source';

/** What is needed to write a DEF file again with other placements. */
export interface DefSource {
  file: SourceFile;
  unitsPerMicron: number;
  /** By component: the stretch of text that is its placement, which is empty where one would go. */
  spans: [from: number, to: number][];
  /** By component. */
  masters: string[];
  /** The names of the components whose masters no LEF file has. */
  leftOut: string[];
}

export interface MixedInput {
  design: MixedDesign;
  /** The file that declares the components, and the line of each. */
  file: string;
  lines: number[];
  def?: DefSource;
}

/** More than this many sites would not fit in memory. */
export const MOST_SITES = 2e8;

export function placeOf({ file, lines }: MixedInput, component: number): Place {
  return { file, line: lines[component] };
}
