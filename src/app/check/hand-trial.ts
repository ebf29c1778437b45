import { HAND_FILE } from '../../formats/floorplan/hand-file';
import type { SourceFile } from '../../formats/source';
import type { Trial } from '../workspace/trial';

/** Measures the given plan without changing it. */
export const CHECK_ONLY = { start: 'given', moves: 0, workers: 1 };

/** Its plan is the one in the files, as a hand left it or a lesson gave it, and no search's. */
export function isByHand(trial: Trial | undefined): boolean {
  const options = trial?.lanes[0].options;
  return !trial?.brought && options?.moves === 0 && options.start === 'given';
}

export function hasHandPlan(files: SourceFile[]): boolean {
  return files.some(({ name }) => name === HAND_FILE);
}

export function handTitle(files: SourceFile[]): string {
  return hasHandPlan(files) ? 'Edited by hand' : 'As given';
}
