import type { MixedDesign } from '../../engine/macro/design';
import type { Place, SourceFile } from '../source';
import type { DefComponent } from './def-contents';

/** What is needed to write a DEF file again with other placements. */
export interface DefSource {
  file: SourceFile;
  unitsPerMicron: number;
  /** By component, as the file has it. */
  entries: (Pick<DefComponent, 'master' | 'fixed' | 'orientation' | 'span'> & { isBlock: boolean })[];
  /** The components whose masters no LEF file has. */
  leftOut: Pick<DefComponent, 'name' | 'at' | 'fixed' | 'covers'>[];
}

export interface MixedInput {
  design: MixedDesign;
  /** The file that declares the components, and the line of each. */
  file: string;
  lines: number[];
  def?: DefSource;
  /** The names that the `.pl` places more than once. */
  repeated?: string[];
}

/** More than this many sites would not fit in memory. */
export const MOST_SITES = 2e8;

export function placeOf({ file, lines }: MixedInput, component: number): Place {
  return { file, line: lines[component] };
}
